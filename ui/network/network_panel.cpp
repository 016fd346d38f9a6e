#include "ui/network/network_panel.h"

#include "ui/network/advice_card.h"
#include "ui/network/effect_card.h"
#include "ui/network/ranking_card.h"
#include "ui/network/review_card.h"

#include <QFileInfo>

namespace byway::ui {

NetworkPanel::NetworkPanel(Workspace& workspace, const FindingExports& exports)
    : FindingsPanel(workspace, FindingsRunner::Place::Network, exports), workspace_(workspace) {
    QVBoxLayout* column = cards();
    column->addWidget(makeSummary());
    column->addWidget(new ReviewCard(workspace));
    auto* ranking = new RankingCard(workspace);
    column->addWidget(ranking, 1);
    auto* advice = new AdviceCard(workspace);
    column->addWidget(new EffectCard(workspace));
    column->addWidget(advice);
    column->addStretch();
    connect(&workspace.review, &Review::changed, this, [this, ranking] {
        ranking->setVisible(!workspace_.review.holdsRanking());
        findChild<QWidget*>("headlines")->setVisible(!workspace_.review.holdsRanking());
    });

    addButton(advice->suggestButton());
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

} // namespace byway::ui
