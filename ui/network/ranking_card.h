#pragma once

#include "ui/network/study_list.h"
#include "ui/widgets/widgets.h"

#include <QMenu>
#include <QTabBar>

namespace byway::ui {

/// Lists what hurts most: links, vertices, pairs of links, groups, the fullest arcs, or risks.
class RankingCard : public Card {
    Q_OBJECT

public:
    explicit RankingCard(Workspace& workspace);

private:
    void fillMenu(QMenu& menu);
    void markFailedRow();

    Workspace& workspace_;
    QTabBar* subjects_ = segmentedTabs("subjects", Qt::ElideRight);
    StudyList* rows_;
};

} // namespace byway::ui
