#include "ui/window/scenario_bar.h"

#include "ui/widgets/widgets.h"
#include "ui/window/failure_chips.h"
#include "ui/window/generator_dialog.h"

#include <QShortcut>
#include <QToolButton>

namespace byway::ui {
namespace {

constexpr int kLeastBarWidth = 560;

std::optional<VertexId> asVertex(const ElementSet& elements) {
    return elements.empty() ? std::nullopt : std::optional(std::get<VertexId>(elements.front()));
}

} // namespace

ScenarioBar::ScenarioBar(Workspace& workspace, Modes& modes)
    : workspace_(workspace), row_(rowOf({})), joining_(joiningChooser()),
      source_(new ElementField(workspace.document, ElementField::Takes::Vertices)),
      target_(new ElementField(workspace.document, ElementField::Takes::Vertices)) {
    setMinimumWidth(kLeastBarWidth);

    setLayout(row_);
    for (QAction* mode : {modes.explore, modes.draw, modes.area}) {
        auto* button = new QToolButton;
        setRole(button, "chip");
        button->setDefaultAction(mode);
        row_->addWidget(button);
    }
    for (const auto& [field, name] : {std::pair(source_, "source"), std::pair(target_, "target")}) {
        field->setObjectName(name);
        field->setMaximumWidth(190);
        field->setPlaceholderText(tr("anywhere"));
    }
    auto* failures = new FailureChips(workspace);
    addField(tr("Fr&om"), source_, source_, 4);
    addField(tr("&To"), target_, target_, 4);
    addField(tr("F&ails"), failures, failures->field, 9);
    connect(new QShortcut(Qt::Key_Escape, failures->field, nullptr, nullptr, Qt::WidgetShortcut),
            &QShortcut::activated, this, &ScenarioBar::entered);
    row_->addWidget(joining_);
    joining_->hide();
    connect(source_, &ElementField::chosen, this, [this](const Change& found) {
        workspace_.setEnds(asVertex(found.elements), workspace_.document.scenario().target);
    });
    connect(target_, &ElementField::chosen, this, [this](const Change& found) {
        workspace_.setEnds(workspace_.document.scenario().source, asVertex(found.elements));
    });

    connect(joining_, &QComboBox::currentIndexChanged, this, [this, &modes] {
        modes.drawTool().setJoining(static_cast<Joining>(joining_->currentData().toInt()));
    });
    connect(&workspace.document, &Document::replaced, this, [this] {
        const Joining usual =
            workspace_.document.data().isDirected() ? Joining::OneArc : Joining::Undirected;
        joining_->setCurrentIndex(joining_->findData(static_cast<int>(usual)));
    });
    connect(modes.draw, &QAction::toggled, joining_, &QWidget::setVisible);
    connect(&workspace.document, &Document::scenarioChanged, this, &ScenarioBar::refresh);
    connect(&workspace.document, &Document::changed, this, &ScenarioBar::refresh);
}

void ScenarioBar::addField(const QString& caption, QWidget* holder, ElementField* field,
                           int stretch) {
    field->setAccessibleName(QString(caption).remove(u'&'));
    QLabel* label = plainLabel(caption, "muted");
    label->setBuddy(field);
    row_->addSpacing(4);
    row_->addWidget(label);
    row_->addWidget(holder, stretch);
    // The connection is queued, since Enter is signalled before the text is accepted.
    connect(
        field, &QLineEdit::returnPressed, this,
        [this, field] {
            if (field->isModified() || !field->hasFocus())
                return;
            if (field == source_ && target_->text().isEmpty())
                target_->setFocus();
            // One closure is often followed by the next, so Fails keeps the focus.
            else if (field == source_ || field == target_)
                emit entered();
        },
        Qt::QueuedConnection);
}

void ScenarioBar::refresh() {
    const Scenario& scenario = workspace_.document.scenario();
    source_->showVertex(scenario.source);
    target_->showVertex(scenario.target);
}

} // namespace byway::ui
