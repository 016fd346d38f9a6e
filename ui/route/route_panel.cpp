#include "ui/route/route_panel.h"

#include "core/report/answer_text.h"
#include "ui/route/hits_card.h"
#include "ui/route/protection_card.h"
#include "ui/route/why_card.h"

#include <QPushButton>

namespace byway::ui {

RoutePanel::RoutePanel(Workspace& workspace, const QList<QAction*>& exports)
    : workspace_(workspace), question_(paragraph({}, "muted")), distance_(plainLabel()),
      change_(paragraph({}, "muted")), path_(new PathLabel(workspace)), cutOff_(paragraph()),
      credit_(paragraph()), routing_(paragraph(tr("A single route is by fixed lengths. Congestion "
                                                  "counts in the Network and Scenario tabs."),
                                               "muted")) {
    routing_->setObjectName("routing");
    cutOff_->setObjectName("cutOff");
    question_->setObjectName("question");
    distance_->setObjectName("distance");
    credit_->setObjectName("credit");
    distance_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    distance_->setAccessibleName(tr("Distance"));

    auto* card = new Card;
    card->add(question_);
    QHBoxLayout* figures = rowOf({distance_, change_}, change_);
    figures->setSpacing(14);
    card->column()->addLayout(figures);
    card->add(path_);
    card->add(cutOff_);
    card->add(credit_);
    card->add(routing_);

    column_->addWidget(card);
    auto* toggle = new QPushButton;
    toggle->setObjectName("reasons");
    setRole(toggle, "link");
    card->column()->addLayout(rowOf({toggle, nullptr, addProtection(exports)}));
    auto* reasons = new QWidget;
    QVBoxLayout* inner = columnIn(reasons);
    QLabel* aboutPriorities = paragraph(
        tr("A priority says nothing of a place's importance. It is drawn at random, unless you "
           "set it, and decides which distances the oracle stores."),
        "muted");
    aboutPriorities->setObjectName("aboutPriorities");
    aboutPriorities->setContentsMargins(14, 0, 14, 0);
    inner->addWidget(aboutPriorities);
    inner->addWidget(new WhyCard(workspace));
    inner->addWidget(new HitsCard(workspace), 100);
    inner->addStretch(1);
    column_->addWidget(reasons, 100);
    ViewState& view = workspace.view;
    const auto showReasons = [&view, &workspace, toggle, reasons, aboutPriorities] {
        const auto& answer = workspace.engine.answer();
        toggle->setText(answer && answer->answeredBy == Method::Hierarchy
                            ? (view.showsReasons() ? tr("Hide how the hierarchy found it")
                                                   : tr("Show how the hierarchy found it"))
                        : view.showsReasons() ? (answer && answer->unfolding
                                                     ? tr("Hide the keys, priorities and hits")
                                                     : tr("Hide the keys and priorities"))
                        : answer && answer->answeredBy == Method::Search
                            ? (answer->unfolding ? tr("Show the keys, priorities and hits")
                                                 : tr("Show the keys and priorities"))
                            : tr("Show how the oracle found it"));
        toggle->setVisible(answer.has_value());
        reasons->setVisible(view.showsReasons());
        aboutPriorities->setVisible(answer && !view.isForTeaching());
    };
    connect(toggle, &QPushButton::clicked, this,
            [&view] { view.setShowsReasons(!view.showsReasons()); });
    connect(&view, &ViewState::layersChanged, this, showReasons);
    connect(&workspace.engine, &Engine::answerChanged, this, showReasons);
    showReasons();
    column_->addStretch(1);

    connect(&workspace.engine, &Engine::answerChanged, this, &RoutePanel::refresh);
    connect(&workspace.engine, &Engine::stateChanged, this, &RoutePanel::refresh);
    connect(&workspace.findings, &FindingsRunner::congestionChanged, this, &RoutePanel::refresh);
    refresh();
}

QWidget* RoutePanel::addProtection(const QList<QAction*>& exports) {
    auto* card = new ProtectionCard(workspace_, exports);
    column_->addWidget(card);
    auto* toggle = new QPushButton;
    toggle->setObjectName("protect");
    toggle->setToolTip(tr("Two routes that cannot fail together, and this pair's availability"));
    setRole(toggle, "link");
    const auto open = [card, toggle](bool isOpen) {
        card->setVisible(isOpen);
        toggle->setText(isOpen ? tr("Hide protection") : tr("Show protection"));
    };
    connect(toggle, &QPushButton::clicked, this, [card, open] { open(card->isHidden()); });
    connect(&workspace_.document, &Document::replaced, this, [open] { open(false); });
    connect(&workspace_.document, &Document::scenarioChanged, this, [this, toggle, open] {
        const bool hasEnds = workspace_.document.scenario().query().has_value();
        toggle->setVisible(hasEnds);
        if (!hasEnds)
            open(false);
    });
    open(false);
    toggle->hide();
    return toggle;
}

void RoutePanel::refresh() {
    const Engine& engine = workspace_.engine;
    const auto& answer = engine.answer();
    for (QLabel* label : {distance_, change_, credit_})
        label->setVisible(answer.has_value());
    cutOff_->hide();
    routing_->setVisible(answer && workspace_.findings.usesCongestion());
    path_->setPath(answer && answer->replacement ? answer->replacement->vertices
                                                 : std::vector<VertexId>{});
    if (!answer) {
        question_->setText(
            workspace_.document.scenario().query()
                ? tr("Working it out…")
                : tr("Choose a source and a target, then a vertex or an edge to "
                     "fail. In Explore, click them on the graph; or type their names above it."));
        distance_->clear();
        return;
    }

    const Snapshot& snapshot = workspace_.document.snapshot();
    const AnswerText wording(snapshot, *answer);
    question_->setText(wording.question());
    distance_->setText(answer->distance() ? wording.quantity(answer->distance()) : tr("No path"));
    setRole(distance_, distance_->text().size() > 6 ? "longFigure" : "figure");
    // The text wraps at its dots, and nowhere else.
    change_->setText(wording.change().replace(u' ', u'\u00a0').replace("·\u00a0", "· "));
    cutOff_->setText(wording.cutOff());
    cutOff_->setVisible(!cutOff_->text().isEmpty());
    const bool agrees = answer->check == Check::Agrees;
    credit_->setText((agrees ? "✓ " : "") + wording.credit());
    credit_->setToolTip(plainTip(engine.stateText()));
    setRole(credit_, agrees ? "good" : answer->check == Check::Disagrees ? "bad" : "muted");
}

} // namespace byway::ui
