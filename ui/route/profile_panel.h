#pragma once

#include "ui/charts/bar_chart.h"
#include "ui/document/workspace.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

/// Shows what each failure along the shortest path costs. A click on a bar fails that element.
class ProfilePanel : public Card {
    Q_OBJECT

public:
    explicit ProfilePanel(Workspace& workspace);

    /// A panel that keeps its place does not move the graph between a query's clicks.
    enum class Shown { Never, WithRoute, KeepsPlace };
    /// Whatever is set here, the panel gives way to the inside of the oracle. It also hides while a
    /// scenario is being built, since its figures leave out the other changes.
    void setShown(Shown shown);

private:
    void refresh();
    void mark();
    std::optional<int> barOf(const std::vector<Failure>& elements) const;

    Workspace& workspace_;
    QLabel* hint_;
    BarChart* chart_;
    /// Each bar has one. A highlight can change after the profile has gone and before refresh().
    QList<Failure> elements_;
    Shown shown_ = Shown::KeepsPlace;
    /// A graph that is being drawn from nothing has the whole canvas until its first route.
    bool hasPlace_ = false;
    bool marksKeys_ = true;
};

} // namespace byway::ui
