#pragma once

#include "ui/oracle/pair_matrix.h"
#include "ui/widgets/widgets.h"

#include <QPushButton>
#include <QTabBar>

namespace byway::ui {

/// Shows every pair and the count of all cells, or says why it cannot.
class PairsCard : public Card {
    Q_OBJECT

public:
    explicit PairsCard(Workspace& workspace);

private:
    void refresh();

    Workspace& workspace_;
    QTabBar* colouring_ = segmentedTabs("colouring");
    PairMatrix* matrix_;
    QLabel* note_ = paragraph({}, "muted");
    QPushButton* useDirect_ = new QPushButton(tr("Use the Direct Builder"));
};

} // namespace byway::ui
