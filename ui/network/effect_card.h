#pragma once

#include "ui/document/workspace.h"
#include "ui/network/sentences.h"

#include <QPushButton>

namespace byway::ui {

/// Shows what the current failures do to the whole network, in brief.
class EffectCard : public Card {
    Q_OBJECT

public:
    explicit EffectCard(Workspace& workspace);

private:
    void refresh();

    Workspace& workspace_;
    QLabel* title_;
    QLabel* figure_;
    QLabel* meaning_;
    Sentences* lines_;
    QPushButton* study_ = new QPushButton(tr("Study This Scenario"));
};

} // namespace byway::ui
