#pragma once

#include "ui/document/workspace.h"
#include "ui/network/sentences.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

/// Shows two routes between the ends that cannot fail together, and how much of the time some
/// route is up. Both are worked out, and the routes drawn, only while it shows.
class ProtectionCard : public Card {
    Q_OBJECT

public:
    ProtectionCard(Workspace& workspace, const QList<QAction*>& exports);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void watch(bool watches);
    void refresh();

    Workspace& workspace_;
    QTabBar* disjoint_ = segmentedTabs("disjoint", Qt::ElideRight);
    Sentences* verdict_ = new Sentences("protection");
    Sentences* routes_ = new Sentences("disjointRoutes");
    QLabel* availability_ = paragraph();
    QLabel* assumption_ = paragraph({}, "muted");
};

} // namespace byway::ui
