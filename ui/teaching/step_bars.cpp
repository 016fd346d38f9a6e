#include "ui/teaching/step_bars.h"

#include "ui/widgets/widgets.h"

namespace byway::ui {

StepBars::StepBars(std::optional<int> height) : meaning_(paragraph({}, "muted")) {
    if (height)
        chart_->setFixedHeight(*height);
    meaning_->setAlignment(Qt::AlignHCenter);
    QVBoxLayout* column = columnIn(this, 2);
    column->addWidget(chart_, 1);
    column->addWidget(meaning_);
    connect(chart_, &BarChart::clicked, this, [this](int bar) {
        if (const auto element = bars_.at(bar).element)
            emit chosen(*element);
    });
    hide();
}

void StepBars::showStep(const Step& step) {
    using enum StepBar::Emphasis;
    bars_ = step.bars;
    QList<BarChart::Bar> bars;
    std::optional<int> marked;
    for (const StepBar& bar : step.bars) {
        if (bar.emphasis == Chosen)
            marked = static_cast<int>(bars.size());
        bars.append({bar.value,
                     bar.emphasis == Plain ? BarChart::Tone::Pale : BarChart::Tone::Strong,
                     bar.figure, bar.name, false, bar.hasDiamond});
    }
    setVisible(!bars.isEmpty());
    chart_->setBars(bars, step.barsTop);
    chart_->setChosen(marked);
    meaning_->setText(step.barsMeaning);
    meaning_->setVisible(!step.barsMeaning.isEmpty());
}

} // namespace byway::ui
