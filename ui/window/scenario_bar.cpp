#include "ui/window/scenario_bar.h"

#include "ui/widgets.h"
#include "ui/window/generator_dialog.h"

#include <QToolButton>

namespace byway::ui {
namespace {

std::optional<VertexId> asVertex(std::optional<Failure> element) {
    return element ? std::optional(std::get<VertexId>(*element)) : std::nullopt;
}

std::vector<Failure> asList(std::optional<Failure> element) {
    return element ? std::vector{*element} : std::vector<Failure>{};
}

} // namespace

ScenarioBar::ScenarioBar(Workspace& workspace, Modes& modes)
    : workspace_(workspace), row_(rowOf({})) {
    using enum ElementField::Takes;
    setLayout(row_);
    for (QAction* mode : {modes.explore, modes.draw}) {
        auto* button = new QToolButton;
        setRole(button, "chip");
        button->setDefaultAction(mode);
        row_->addWidget(button);
    }
    source_ = addField(tr("Fr&om"), "source", Vertices,
                       [](io::Scenario& s, auto element) { s.source = asVertex(element); });
    target_ = addField(tr("&To"), "target", Vertices,
                       [](io::Scenario& s, auto element) { s.target = asVertex(element); });
    failure_ = addField(tr("F&ails"), "failure", VerticesAndEdges,
                        [](io::Scenario& s, auto element) { s.failures = asList(element); });
    failure_->setPlaceholderText(tr("X, or A > B"));
    row_->addStretch();
    const std::array switches{addSwitch(tr("Keys"), {Layer::Keys}),
                              addSwitch(tr("Priorities"), {Layer::Priorities}),
                              addSwitch(tr("Bridging"), {Layer::BridgingSet, Layer::Hits})};
    QComboBox* links = linksChooser();
    row_->addWidget(links);
    links->hide();
    connect(links, &QComboBox::currentIndexChanged, this, [links, &modes] {
        modes.drawTool().setLinks(static_cast<Links>(links->currentData().toInt()));
    });
    connect(modes.draw, &QAction::toggled, this, [links, switches](bool isDrawing) {
        for (QWidget* button : switches)
            button->setVisible(!isDrawing);
        links->setVisible(isDrawing);
    });
    connect(&workspace.document, &Document::scenarioChanged, this, &ScenarioBar::refresh);
    connect(&workspace.document, &Document::changed, this, &ScenarioBar::refresh);
}

ElementField*
ScenarioBar::addField(const QString& caption, const char* name, ElementField::Takes takes,
                      const std::function<void(io::Scenario&, std::optional<Failure>)>& apply) {
    auto* field = new ElementField(workspace_.document, takes);
    field->setObjectName(name);
    field->setAccessibleName(QString(caption).remove(u'&'));
    field->setMaximumWidth(190);
    QLabel* label = plainLabel(caption, "muted");
    label->setBuddy(field);
    row_->addSpacing(4);
    row_->addWidget(label);
    row_->addWidget(field, 10);
    connect(field, &ElementField::chosen, this, [this, apply](std::optional<Failure> element) {
        io::Scenario scenario = workspace_.document.scenario();
        apply(scenario, element);
        workspace_.document.setScenario(scenario);
    });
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
    const io::Scenario& scenario = workspace_.document.scenario();
    source_->showElements(asList(scenario.source));
    target_->showElements(asList(scenario.target));
    failure_->showElements(scenario.failures);
}

} // namespace byway::ui
