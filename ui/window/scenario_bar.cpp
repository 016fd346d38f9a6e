#include "ui/window/scenario_bar.h"

#include "ui/widgets/widgets.h"
#include "ui/window/generator_dialog.h"

#include <QToolButton>

namespace byway::ui {
namespace {

/// Below this width, the switches give way to the names. The legend switches the same things.
constexpr int kLeastWidthForSwitches = 800;
constexpr int kLeastBarWidth = 560;

std::optional<VertexId> asVertex(const std::vector<Failure>& elements) {
    return elements.empty() ? std::nullopt : std::optional(std::get<VertexId>(elements.front()));
}

std::vector<Failure> asList(std::optional<Failure> element) {
    return element ? std::vector{*element} : std::vector<Failure>{};
}

} // namespace

ScenarioBar::ScenarioBar(Workspace& workspace, Modes& modes)
    : workspace_(workspace), modes_(modes), row_(rowOf({})), links_(linksChooser()) {
    setMinimumWidth(kLeastBarWidth);
    using enum ElementField::Takes;
    setLayout(row_);
    for (QAction* mode : {modes.explore, modes.draw}) {
        auto* button = new QToolButton;
        setRole(button, "chip");
        button->setDefaultAction(mode);
        row_->addWidget(button);
    }
    source_ = addField(tr("Fr&om"), "source", Vertices,
                       [](Scenario& s, const auto& elements) { s.source = asVertex(elements); });
    target_ = addField(tr("&To"), "target", Vertices,
                       [](Scenario& s, const auto& elements) { s.target = asVertex(elements); });
    failure_ = addField(tr("F&ails"), "failure", VerticesAndEdges,
                        [](Scenario& s, const auto& elements) { s.failures = elements; });
    failure_->setPlaceholderText(tr("X, or A > B"));
    row_->addStretch();
    switches_ = {addSwitch(tr("Keys"), {Layer::Keys}),
                 addSwitch(tr("Priorities"), {Layer::Priorities}),
                 addSwitch(tr("Bridging"), {Layer::BridgingSet, Layer::Hits})};
    row_->addWidget(links_);
    showSwitches();

    connect(links_, &QComboBox::currentIndexChanged, this, [this, &modes] {
        modes.drawTool().setLinks(static_cast<Links>(links_->currentData().toInt()));
    });
    connect(&workspace.document, &Document::replaced, this, [this] {
        const Links usual =
            workspace_.document.data().isDirected() ? Links::OneArc : Links::Undirected;
        links_->setCurrentIndex(links_->findData(static_cast<int>(usual)));
    });
    connect(modes.draw, &QAction::toggled, this, &ScenarioBar::showSwitches);
    onEvent(this, QEvent::Resize, [this] { showSwitches(); });
    connect(&workspace.document, &Document::scenarioChanged, this, &ScenarioBar::refresh);
    connect(&workspace.document, &Document::changed, this, &ScenarioBar::refresh);
}

void ScenarioBar::showSwitches() {
    for (QWidget* button : std::as_const(switches_))
        button->setVisible(!modes_.draw->isChecked() && width() >= kLeastWidthForSwitches);
    links_->setVisible(modes_.draw->isChecked());
}

ElementField*
ScenarioBar::addField(const QString& caption, const char* name, ElementField::Takes takes,
                      const std::function<void(Scenario&, const std::vector<Failure>&)>& apply) {
    auto* field = new ElementField(workspace_.document, takes);
    field->setObjectName(name);
    field->setAccessibleName(QString(caption).remove(u'&'));
    field->setMaximumWidth(190);
    QLabel* label = plainLabel(caption, "muted");
    label->setBuddy(field);
    row_->addSpacing(4);
    row_->addWidget(label);
    row_->addWidget(field, 10);
    connect(field, &ElementField::chosen, this,
            [this, apply](const std::vector<Failure>& elements) {
                Scenario scenario = workspace_.document.scenario();
                apply(scenario, elements);
                workspace_.document.setScenario(scenario);
            });
    // The connection is queued, since Enter is signalled before the text is accepted.
    connect(
        field, &QLineEdit::returnPressed, this,
        [this, field] {
            if (field->isModified() || !field->hasFocus())
                return;
            if (field == source_ && target_->text().isEmpty())
                target_->setFocus();
            else
                emit entered();
        },
        Qt::QueuedConnection);
    return field;
}

QWidget* ScenarioBar::addSwitch(const QString& caption, const std::vector<Layer>& layers) {
    auto* button = new QToolButton;
    setRole(button, "chip");
    button->setText(caption);
    button->setCheckable(true);
    button->setChecked(true);
    button->setToolTip(tr("Show or hide on the graph"));
    row_->addWidget(button);
    ViewState& view = workspace_.view;
    connect(button, &QToolButton::clicked, this, [&view, layers](bool shown) {
        for (const Layer layer : layers)
            view.setShown(layer, shown);
    });
    connect(&view, &ViewState::layersChanged, button, [&view, button, layers] {
        button->setChecked(
            std::ranges::any_of(layers, [&](Layer layer) { return view.shows(layer); }));
    });
    return button;
}

void ScenarioBar::refresh() {
    const Scenario& scenario = workspace_.document.scenario();
    source_->showElements(asList(scenario.source));
    target_->showElements(asList(scenario.target));
    failure_->showElements(scenario.failures);
}

} // namespace byway::ui
