#pragma once

#include "ui/charts/bar_chart.h"
#include "ui/document/workspace.h"

#include <QLabel>

namespace byway::ui {

/// Shows the impact of the current failure: from the source, on the canvas; and over all pairs, as
/// a chart. The work stops when the page is left.
class FailurePage : public QWidget {
    Q_OBJECT

public:
    explicit FailurePage(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    void showImpact(const SourceImpact& failedIncluded);
    void showStretch(const StretchCounts& counts);

    Workspace& workspace_;
    QLabel* fromSource_;
    QLabel* overAll_;
    BarChart* chart_ = new BarChart;
    Job impactJob_;
    Job counting_;
};

} // namespace byway::ui
