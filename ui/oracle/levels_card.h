#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/widgets.h"

#include <QTableWidget>

namespace byway::ui {

/// Lists the oracle's levels. Choosing one shows its bridging set on the canvas.
class LevelsCard : public Card {
    Q_OBJECT

public:
    explicit LevelsCard(Workspace& workspace);

private:
    void refresh();

    Workspace& workspace_;
    QLabel* lead_ = add(paragraph({}, "muted"));
    QTableWidget* table_ = add(new QTableWidget(0, 4), 100);
};

} // namespace byway::ui
