#pragma once

#include "core/teaching/figure.h"
#include "ui/charts/plot.h"
#include "ui/teaching/step_bars.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

/// Draws a figure that is not on the graph: its curves, its matrices, or else its bars.
class FigureView : public Card {
    Q_OBJECT

public:
    FigureView();

    void showFigure(const Figure& figure);

private:
    Plot* plot_ = new Plot;
    QLabel* matrices_ = new QLabel;
    StepBars* bars_ = new StepBars(std::nullopt);
};

} // namespace byway::ui
