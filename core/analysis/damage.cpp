#include "core/analysis/damage.h"

#include "core/analysis/exact_top.h"
#include "core/analysis/set_plan.h"
#include "core/oracles/hierarchy/costs.h"
#include "core/oracles/runs/row_cost.h"
#include "core/support/time_left.h"

namespace byway {
namespace {

FailureRanking ranked(const SlotHarms& harms, const FailureSlots& slots) {
    FailureRanking points{{{static_cast<const SampleTotals&>(harms), {}, {}, {}}, harms.answeredBy},
                          FailureSet(),
                          FailureSet()};
    for (const std::size_t slot : harms.madeExact)
        (slot < slots.firstLink ? points.exactElements : points.exactLinks)
            .insert(slots.nameOf(slot));
    for (std::size_t slot = 0; slot < slots.count(); ++slot)
        (slot < slots.firstEdge   ? points.vertices
         : slot < slots.firstLink ? points.edges
                                  : points.links)
            .push_back({harms.harms[slot], slots.nameOf(slot)});
    for (auto* ranking : {&points.vertices, &points.edges, &points.links})
        std::ranges::stable_sort(*ranking, std::greater(), &Harm::severity);
    return points;
}

/// Takes each failure by itself, if the rows have so many runs that this is quicker.
std::optional<SlotHarms> harmsByHierarchy(const Graph& graph, const FailureSlots& slots,
                                          ScenarioOptions options, double mostSeconds,
                                          const Control& control) {
    // Trying some rows is not worth its time among fewer sources than this.
    constexpr std::size_t kLeastSources = 200;
    const std::size_t sources = SourceSample(graph, options).sources().size();
    if (options.sample || sources < kLeastSources)
        return std::nullopt;
    const double row = rowSeconds(graph, sources, std::numeric_limits<double>::infinity(), control);
    if (row < kSearchesInSlowRow * searchSeconds(graph))
        return std::nullopt;
    const auto plan =
        planByHierarchy(graph, slots.count(), options,
                        std::min(mostSeconds, row * static_cast<double>(sources)), control);
    if (!plan)
        return std::nullopt;
    options.answerer = Method::Hierarchy;
    options.hierarchy = plan->hierarchy;
    std::vector<FailureList> sets;
    sets.reserve(slots.count());
    for (std::size_t slot = 0; slot < slots.count(); ++slot)
        sets.push_back(slots.failuresAt(slot));
    auto harms = scenarioHarms(graph, sets, options, control);
    return SlotHarms{static_cast<const SampleTotals&>(harms), std::move(harms.harms),
                     harms.answeredBy};
}

FailureRanking sweepBy(Method method, const Graph& graph, const FailureSlots& slots,
                       const ScenarioOptions& options, const Control& control,
                       const std::function<void(FailureRanking)>& onEstimate) {
    constexpr double kAnyTime = std::numeric_limits<double>::infinity();
    RankingSweep sweep(graph, slots, options, method, control);
    const std::size_t all = sweep.sample().sources().size();
    // The first batch is about a second's work, and the later ones grow to 32 times that.
    const std::size_t least =
        std::max<std::size_t>(32, 4'000'000 / (graph.vertexCount() + graph.edgeCount() + 1));
    const std::size_t first = onEstimate ? std::min(least, all) : all;
    if (first < sweep.sample().sourceCount())
        sweep.findKnownCuts(control);
    // On the way to an exact ranking, the top of a list may take a tenth of the sweep's own time.
    const double sweepSeconds =
        kSearchesInUsualRow * searchSeconds(graph) * static_cast<double>(all);
    ExactTop top(graph, slots, options, options.sample ? kAnyTime : sweepSeconds / 10);
    // The time left is judged by the sweep's own pace.
    std::chrono::steady_clock::duration swept{};
    for (std::size_t batch = first;; batch = std::min(batch + batch / 2, 32 * least)) {
        const auto start = std::chrono::steady_clock::now() - swept;
        sweep.advance(std::min(batch, all - sweep.done()), withTimeLeft(control, start));
        swept = std::chrono::steady_clock::now() - start;
        SlotHarms harms = sweep.result();
        if (!harms.isEstimate())
            return ranked(harms, slots);
        top.apply(harms);
        const bool isLast = sweep.done() == all;
        const double share = static_cast<double>(sweep.done()) / static_cast<double>(all);
        const Control refining{
            control.stop, [&](const Progress& progress) {
                if (control.report)
                    control.report({Phase::Refining, 0, isLast ? progress.fraction : share});
            }};
        do {
            if (!isLast)
                onEstimate(ranked(harms, slots));
        } while (method != Method::Search && top.improve(harms, refining));
        if (isLast)
            return ranked(harms, slots);
    }
}

WeakPoints plainRanking(const Graph& graph, const ScenarioOptions& options, const Control& control,
                        const std::function<void(WeakPoints)>& onEstimate) {
    std::function<void(FailureRanking)> passOn;
    if (onEstimate)
        passOn = [&](FailureRanking estimate) { onEstimate(static_cast<WeakPoints&&>(estimate)); };
    return static_cast<WeakPoints&&>(rankFailures(graph, options, control, passOn));
}

} // namespace

FailureRanking rankFailures(const Graph& graph, const ScenarioOptions& options,
                            const Control& control,
                            const std::function<void(FailureRanking)>& onEstimate) {
    // The hierarchy gives no estimates on its way, so a caller who wants those waits only so long.
    constexpr double kLongestWithoutEstimates = 20;
    const FailureSlots slots(graph, options.links);
    if (options.answerer == Method::Search)
        return sweepBy(Method::Search, graph, slots, options, control, onEstimate);
    const auto harms = harmsByHierarchy(
        graph, slots, options,
        onEstimate ? kLongestWithoutEstimates : std::numeric_limits<double>::infinity(), control);
    return harms ? ranked(*harms, slots)
                 : sweepBy(Method::Runs, graph, slots, options, control, onEstimate);
}

WeakPoints findWeakPoints(const Graph& graph, const AnalysisOptions& options,
                          const Control& control,
                          const std::function<void(WeakPoints)>& onEstimate) {
    return plainRanking(graph, {options}, control, onEstimate);
}

WeakPoints findWeakPointsBySearch(const Graph& graph, const AnalysisOptions& options,
                                  const Control& control,
                                  const std::function<void(WeakPoints)>& onEstimate) {
    return plainRanking(graph, {options, Method::Search}, control, onEstimate);
}

} // namespace byway
