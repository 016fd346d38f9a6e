#pragma once

#include "core/teaching/walkthrough.h"
#include "ui/charts/bar_chart.h"

namespace byway::ui {

/// Shows a step's bars in `chart`, or hides it if there are none.
inline void showStepBars(BarChart& chart, const QList<StepBar>& stepBars) {
    using enum StepBar::Emphasis;
    QList<BarChart::Bar> bars;
    std::optional<int> chosen;
    for (const StepBar& bar : stepBars) {
        if (bar.emphasis == Chosen)
            chosen = static_cast<int>(bars.size());
        bars.append({bar.value,
                     bar.emphasis == Plain ? BarChart::Tone::Pale : BarChart::Tone::Strong,
                     bar.figure, bar.name});
    }
    chart.setVisible(!bars.isEmpty());
    chart.setBars(bars);
    chart.setChosen(chosen);
}

} // namespace byway::ui
