#pragma once

#include "core/teaching/walkthrough.h"
#include "ui/charts/bar_chart.h"

#include <QLabel>

namespace byway::ui {

/// Shows a step's bars and what their height means. It hides itself if there are none.
class StepBars : public QWidget {
    Q_OBJECT

public:
    /// With no `height`, the chart takes all the room that it is given.
    explicit StepBars(std::optional<int> height);

    void showStep(const Step& step);
    BarChart& chart() const { return *chart_; }

signals:
    /// The bar of this element was clicked.
    void chosen(byway::Failure element);

private:
    BarChart* chart_ = new BarChart;
    QLabel* meaning_;
    QList<StepBar> bars_;
};

} // namespace byway::ui
