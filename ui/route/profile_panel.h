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

    /// If it is allowed, the panel shows whenever there is a route, unless the inside of the oracle
    /// has its place.
    void setAllowed(bool isAllowed);

private:
    void refresh();
    void mark();
    std::optional<int> barOf(const std::vector<Failure>& elements) const;

    Workspace& workspace_;
    QLabel* hint_;
    BarChart* chart_;
    /// Each bar has one. A highlight can change after the profile has gone and before refresh().
    QList<Failure> elements_;
    bool isAllowed_ = true;
};

} // namespace byway::ui
