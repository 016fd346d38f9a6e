#include "ui/oracle/pairs_card.h"

#include "core/report/cell_text.h"
#include "ui/document/edits.h"

namespace byway::ui {

PairsCard::PairsCard(Workspace& workspace)
    : workspace_(workspace), matrix_(new PairMatrix(workspace)) {
    colouring_->setAccessibleName(tr("Colour the pairs by"));
    colouring_->addTab(tr("by radius"));
    colouring_->addTab(tr("by cells"));
    note_->setObjectName("saving");
    column()->addLayout(rowOf({plainLabel(tr("Every pair"), "heading"), nullptr, colouring_}));
    add(matrix_, 100);
    add(note_);
    add(useDirect_);
    column()->addStretch(1);

    connect(colouring_, &QTabBar::currentChanged, this,
            [this](int tab) { matrix_->setColouring(static_cast<PairMatrix::Colouring>(tab)); });
    connect(useDirect_, &QPushButton::clicked, this, [this] {
        workspace_.edit(
            edits::changeSetting(tr("Change Builder"), &Settings::builder, Method::Direct));
    });
    connect(&workspace.player, &BuildPlayer::changed, this, &PairsCard::refresh);
    refresh();
}

void PairsCard::refresh() {
    const BuildPlayer& player = workspace_.player;
    const auto& record = player.record();
    const bool fits = record && record->oracle().graph().vertexCount() <= PairMatrix::kMostVertices;
    matrix_->setVisible(fits);
    colouring_->setVisible(fits && record->parts().ladder);
    // On a small screen, the code needs the room while the build plays.
    note_->setVisible(!player.isMidBuild());
    useDirect_->setVisible(player.needsDirectBuilder());
    note_->setText(!record ? player.limitation()
                   : !fits ? tr("The matrix of pairs is drawn for up to %1 vertices. ")
                                     .arg(PairMatrix::kMostVertices) +
                                 savingText(record->count())
                           : tr("A row is a source, and a column a target. Click a pair. ") +
                                 savingText(record->count()));
}

} // namespace byway::ui
