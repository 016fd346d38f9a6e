#pragma once

#include "ui/document/workspace.h"
#include "ui/network/sentences.h"

#include <QPushButton>

namespace byway::ui {

/// Shows what the current failures do to the whole network, and who is hit hardest.
class EffectCard : public Card {
    Q_OBJECT

public:
    /// `keep` goes beside the title.
    EffectCard(Workspace& workspace, QWidget* keep);

private:
    struct PairRow {
        QPushButton* name = nullptr;
        QLabel* change = nullptr;
    };
    void refresh();

    Workspace& workspace_;
    QLabel* title_;
    QLabel* figure_;
    QLabel* meaning_;
    Sentences* lines_;
    QLabel* hardest_;
    QLabel* credit_;
    std::array<PairRow, 3> pairs_;
};

} // namespace byway::ui
