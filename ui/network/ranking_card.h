#pragma once

#include "ui/document/workspace.h"
#include "ui/network/finding_list.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QTabBar>

namespace byway::ui {

/// Lists what hurts most: links, vertices, pairs of links, groups, or the fullest arcs.
class RankingCard : public Card {
    Q_OBJECT

public:
    explicit RankingCard(Workspace& workspace);

private:
    void fillMenu(QMenu& menu);
    void changeFilter(const std::function<void(RowFilter&)>& change);
    void showFilter();
    void showRows();

    Workspace& workspace_;
    QTabBar* subjects_ = new QTabBar;
    QLineEdit* text_ = new QLineEdit;
    QComboBox* attribute_ = new QComboBox;
    QLabel* caption_;
    FindingList* list_;
};

} // namespace byway::ui
