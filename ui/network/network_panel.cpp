#include "ui/network/network_panel.h"

#include "ui/network/advice_card.h"
#include "ui/network/effect_card.h"
#include "ui/network/ranking_card.h"
#include "ui/network/review_card.h"
#include "ui/network/scenarios_card.h"

#include <QFileInfo>

namespace byway::ui {

NetworkPanel::NetworkPanel(Workspace& workspace, QAction* report, const QList<QAction*>& others)
    : workspace_(workspace) {
    auto* cards = new QWidget;
    QVBoxLayout* column = columnIn(cards);
    column->addWidget(makeSummary());
    column->addWidget(new ReviewCard(workspace));
    auto* ranking = new RankingCard(workspace);
    column->addWidget(ranking, 1);
    auto* advice = new AdviceCard(workspace);
    auto* scenarios = new ScenariosCard(workspace);
    column->addWidget(new EffectCard(workspace, scenarios->keepButton()));
    column->addWidget(advice);
    column->addWidget(scenarios);
    column->addStretch();
    connect(&workspace.review, &Review::changed, this, [this, ranking] {
        ranking->setVisible(!workspace_.review.holdsRanking());
        findChild<QWidget*>("headlines")->setVisible(!workspace_.review.holdsRanking());
    });

    auto* save = new QPushButton(tr("Save a Report…"));
    connect(save, &QPushButton::clicked, report, &QAction::trigger);
    connect(report, &QAction::enabledChanged, save, &QWidget::setEnabled);
    save->setEnabled(report->isEnabled());
    auto* exports = new QPushButton(tr("Export"));
    exports->setObjectName("export");
    exports->setMenu(new QMenu(exports));
    exports->menu()->addActions(others);
    QVBoxLayout* whole = columnIn(this, 6);
    whole->addWidget(scrolling(cards), 1);
    whole->addLayout(rowOf({advice->suggestButton(), nullptr, exports, save}));

    connect(&workspace.findings, &FindingsRunner::changed, this, [this] {
        if (isVisible())
            workspace_.view.setHeat(workspace_.findings.shown().heat);
    });
}

QWidget* NetworkPanel::makeSummary() {
    auto* card = new Card;
    card->column()->setSpacing(3);
    QLabel* title = card->add(paragraph({}, "title"));
    QLabel* size = card->add(paragraph({}, "muted"));
    size->setObjectName("network");
    Sentences* lines = card->add(new Sentences("headlines"));
    connect(&workspace_.findings, &FindingsRunner::changed, card, [=, this] {
        title->setText(workspace_.document.origin().name());
        size->setText(workspace_.findings.shown().network);
        lines->setSentences(workspace_.findings.shown().headlines);
    });
    return card;
}

void NetworkPanel::showEvent(QShowEvent* /*event*/) {
    workspace_.findings.setActive(true);
}

void NetworkPanel::hideEvent(QHideEvent* /*event*/) {
    workspace_.findings.setActive(false);
    workspace_.view.setHeat(nullptr);
}

} // namespace byway::ui
