#include "ui/network/failure_page.h"

#include "ui/widgets/widgets.h"

namespace byway::ui {

FailurePage::FailurePage(Workspace& workspace)
    : workspace_(workspace), fromSource_(paragraph()), overAll_(paragraph()) {
    fromSource_->setObjectName("impact");
    chart_->setObjectName("stretch");
    chart_->setAccessibleName(tr("Pairs, by how much longer they get"));
    chart_->setFixedHeight(170);
    QVBoxLayout* column = columnIn(this);
    column->addWidget(plainLabel(tr("From the source"), "heading"));
    column->addWidget(fromSource_);
    column->addWidget(plainLabel(tr("Over all pairs"), "heading"));
    column->addWidget(overAll_);
    column->addWidget(chart_);
    column->addStretch();
    counting_.onProgress = [this](const Progress& progress) {
        overAll_->setText(
            tr("Counting: %1%. Leave this page to stop.").arg(qRound(100 * progress.fraction)));
    };
    connect(&workspace.engine, &Engine::solverChanged, this, &FailurePage::refresh);
    connect(&workspace.document, &Document::scenarioChanged, this, &FailurePage::refresh);
}

void FailurePage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void FailurePage::hideEvent(QHideEvent* /*event*/) {
    impactJob_.cancel();
    counting_.cancel();
    workspace_.view.setHeat(nullptr);
}

void FailurePage::refresh() {
    if (!isVisible())
        return;
    hideEvent(nullptr);
    chart_->setBars({});
    overAll_->clear();
    const Scenario& scenario = workspace_.document.scenario();
    const auto& solver = workspace_.engine.solver();
    if (!scenario.source || scenario.failures.empty() || !solver)
        return fromSource_->setText(tr("Choose a source, and fail something."));
    impactJob_.start(
        [solver, scenario](const Control& control) {
            return impactFromSource(*solver, *scenario.source, scenario.failures, control);
        },
        [this](const SourceImpact& impact) { showImpact(impact); });
    counting_.start(
        [solver, scenario](const Control& control) {
            return stretchOverAllPairs(*solver, scenario.failures, control);
        },
        [this](const StretchCounts& counts) { showStretch(counts); });
}

void FailurePage::showImpact(const SourceImpact& failedIncluded) {
    const Snapshot& snapshot = workspace_.document.snapshot();
    // A failed vertex does not count among the vertices that it affects.
    SourceImpact impact = failedIncluded;
    for (const Failure failure : snapshot.data().scenario.failures)
        if (const auto* vertex = std::get_if<VertexId>(&failure))
            impact.before[*vertex].reset();
    const auto count = [&](auto test) {
        return QString::number(std::ranges::count_if(snapshot.graph().vertexIds(), test));
    };
    fromSource_->setText(
        tr("Vertices that %2 reaches: %1.\nNow farther: %3. Cut off: %4. %5")
            .arg(count([&](VertexId v) {
                     return impact.before[v] && v != snapshot.data().scenario.source;
                 }),
                 snapshot.name(*snapshot.data().scenario.source),
                 count([&](VertexId v) { return impact.after[v] > impact.before[v]; }),
                 count([&](VertexId v) { return impact.before[v] && !impact.after[v]; }),
                 impact.answeredBy == Method::Search ? tr("By search.") : tr("From the oracle.")));
    workspace_.view.setHeat(heatOf(snapshot, impact));
}

void FailurePage::showStretch(const StretchCounts& counts) {
    QList<BarChart::Bar> bars;
    for (std::size_t i = 1; i < counts.pairs.size(); ++i)
        bars.append({double(counts.pairs.at(i)), BarChart::Tone::Strong,
                     QString::number(counts.pairs.at(i)),
                     i < StretchCounts::kBounds.size()
                         ? tr("≤%1%").arg(StretchCounts::kBounds.at(i))
                         : tr("more")});
    if (counts.cut > 0)
        bars.append(
            {double(counts.cut), BarChart::Tone::Alarm, QString::number(counts.cut), tr("cut")});
    chart_->setBars(bars);
    overAll_->setText(tr("Pairs unchanged: %1. The rest, by how much longer they get:")
                          .arg(counts.pairs.front()));
}

} // namespace byway::ui
