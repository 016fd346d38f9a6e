#include "ui/network/work_line.h"

#include "core/report/wording.h"
#include "ui/widgets/widgets.h"

#include <QTimer>

namespace byway::ui {

WorkLine::WorkLine(FindingsRunner& runner, const QString& name, std::function<const Study*()> study)
    : runner_(runner), study_(std::move(study)), text_(paragraph({}, "muted")) {
    text_->setObjectName(name + "Status");
    button_->setObjectName(name + "Button");
    setLayout(rowOf({text_, button_}, text_));
    connect(button_, &QPushButton::clicked, this, [this] {
        runner_.status(*study_()).job.isRunning() ? runner_.stop(*study_())
                                                  : runner_.complete(*study_());
    });
    // Work that ends in a moment is not announced, or the panel would jump at each click.
    auto* delay = new QTimer(this);
    delay->setSingleShot(true);
    connect(delay, &QTimer::timeout, this, &WorkLine::refresh);
    connect(&runner, &FindingsRunner::statusChanged, this, [this, delay] {
        if (!isHidden() || !runner_.status(*study_()).job.isRunning()) {
            delay->stop();
            refresh();
        } else if (!delay->isActive()) {
            delay->start(250);
        }
    });
    hide();
}

void WorkLine::refresh() {
    const auto& [job, progress, isAsked, isWatched, isHalted, failure] = runner_.status(*study_());
    const StudyResult* result = runner_.findings().resultOf(*study_());
    const SampleTotals* sampleTotals = result ? &result->figures.sampleTotals : nullptr;
    QStringList lines;
    if (sampleTotals && sampleTotals->isEstimate())
        lines << tr("An estimate, from %1 of the sources.")
                     .arg(percentText(static_cast<double>(sampleTotals->sampledSources) /
                                      static_cast<double>(sampleTotals->sourceCount)));
    if (job.isRunning() && result && result->figures.congestion && result->omission)
        lines << result->omission->sentence;
    if (job.isRunning())
        lines
            << tr("%1: %2% done.").arg(progressText(progress)).arg(qRound(100 * progress.fraction));
    else if (failure)
        lines << problemOf(failure);
    else if (isHalted && !sampleTotals)
        lines << tr("Stopped.");
    else if (result && result->omission)
        lines << result->omission->sentence;
    button_->setVisible(!failure && !lines.isEmpty());
    if (result)
        lines << result->warnings;
    text_->setText(lines.join(u' '));
    button_->setText(job.isRunning()    ? tr("Stop")
                     : !result          ? tr("Start Again")
                     : result->omission ? result->omission->action
                                        : tr("Make Exact"));
    setRole(text_, failure ? "bad" : "muted");
    if (failure && isHidden())
        scrollIntoView(parentWidget());
    setVisible(!lines.isEmpty());
}

} // namespace byway::ui
