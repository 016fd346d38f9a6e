#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/widgets.h"

#include <QTabBar>
#include <QTreeWidget>

namespace byway::ui {

/// Shows the ladder's levels, and the tree of bridging hits that the path unfolds through.
class HitsCard : public Card {
    Q_OBJECT

public:
    explicit HitsCard(Workspace& workspace);

private:
    void refresh();
    void fillLevels(const Explanation& answer);
    void addPiece(const Piece& piece, QTreeWidgetItem* parent);
    void showLevel();
    void showHighlight();
    Highlight highlightOf(const Piece& piece) const;

    Workspace& workspace_;
    QLabel* lead_;
    QTabBar* levels_;
    QLabel* note_;
    QTreeWidget* tree_;
    /// This is a copy, as a highlight can change after the answer has gone and before refresh().
    Piece stored_;
    /// The pointers are into `stored_`.
    QHash<QTreeWidgetItem*, const Piece*> pieces_;
};

} // namespace byway::ui
