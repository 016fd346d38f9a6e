#include "ui/network/work_line.h"

#include "core/report/harm_text.h"
#include "ui/widgets/widgets.h"

#include <QTimer>

namespace byway::ui {
namespace {

const Scope* scopeOf(const Findings& findings, FindingsRunner::Part part) {
    switch (part) {
    case FindingsRunner::Part::Ranking:
        return findings.points.get();
    case FindingsRunner::Part::Pairs:
        return findings.pairs.get();
    case FindingsRunner::Part::Groups:
        return findings.groups ? &findings.groups->harms : nullptr;
    case FindingsRunner::Part::Effect:
        return findings.effect ? &findings.effect->impact : nullptr;
    default:
        return nullptr;
    }
}

} // namespace

WorkLine::WorkLine(FindingsRunner& runner, const QString& name,
                   std::function<FindingsRunner::Part()> part)
    : runner_(runner), part_(std::move(part)), text_(paragraph({}, "muted")) {
    text_->setObjectName(name + "Status");
    button_->setObjectName(name + "Button");
    setLayout(rowOf({text_, button_}, text_));
    connect(button_, &QPushButton::clicked, this, [this] {
        runner_.status(part_()).job.isRunning() ? runner_.stop(part_()) : runner_.complete(part_());
    });
    // Work that ends in a moment is not announced, or the panel would jump at each click.
    auto* delay = new QTimer(this);
    delay->setSingleShot(true);
    connect(delay, &QTimer::timeout, this, &WorkLine::refresh);
    connect(&runner, &FindingsRunner::statusChanged, this, [this, delay] {
        if (!isHidden() || !runner_.status(part_()).job.isRunning()) {
            delay->stop();
            refresh();
        } else if (!delay->isActive()) {
            delay->start(250);
        }
    });
    hide();
}

void WorkLine::refresh() {
    const auto& [job, progress, isHalted, failure] = runner_.status(part_());
    const Scope* scope = scopeOf(runner_.findings(), part_());
    QStringList lines;
    if (scope && scope->isEstimate())
        lines << tr("An estimate, from %1 of the sources.")
                     .arg(percentText(static_cast<double>(scope->sampledSources) /
                                      static_cast<double>(scope->sourceCount)));
    if (job.isRunning())
        lines
            << tr("%1: %2% done.").arg(progressText(progress)).arg(qRound(100 * progress.fraction));
    else if (failure)
        lines << problemOf(failure);
    else if (isHalted && !scope)
        lines << tr("Stopped.");
    text_->setText(lines.join(u' '));
    button_->setText(job.isRunning() ? tr("Stop") : scope ? tr("Make Exact") : tr("Start Again"));
    button_->setVisible(!failure);
    setRole(text_, failure ? "bad" : "muted");
    if (failure && isHidden())
        scrollIntoView(parentWidget());
    setVisible(!lines.isEmpty());
}

} // namespace byway::ui
