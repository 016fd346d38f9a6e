#include "core/analysis/set_plan.h"

#include "core/analysis/rerouter.h"
#include "core/analysis/source_sample.h"
#include "core/graph/derived_graphs.h"
#include "core/oracles/hierarchy/costs.h"
#include "core/oracles/hierarchy/sweep.h"
#include "core/support/memory_limits.h"

namespace byway {
namespace {

/// Returns what one source costs search: its tree, and then all that lies below each set.
double secondsASource(const Graph& graph, std::span<const FailureList> sets,
                      std::span<const VertexId> sources, const Control& control) {
    constexpr double kSearchesATree = 2;
    constexpr double kSearchesAtMostForSet = 2;
    constexpr std::size_t kSourcesTried = 3;
    const double search = searchSeconds(graph);
    if (sets.size() <= 1 || sources.size() < 8 * kSourcesTried)
        return (kSearchesATree + 0.5) * search;
    const NormalizedGraph network(graph, NormalizedGraph::Zeros::Kept);
    double below = 0;
    for (const VertexId source : sources.first(kSourcesTried)) {
        const SourceTree tree(network, shortestPathDag(network, source));
        Rerouter rerouter(tree, graph, network, {});
        for (const FailureList& set : sets) {
            control.throwIfCancelled();
            below += static_cast<double>(rerouter.changesUnder(set).size());
        }
    }
    return search * (kSearchesATree + kSearchesAtMostForSet * below / kSourcesTried /
                                          static_cast<double>(graph.vertexCount()));
}

} // namespace

std::optional<SetPlan> planByHierarchy(const Graph& graph, std::size_t setCount,
                                       const ScenarioOptions& options, double mostSeconds,
                                       const Control& control) {
    constexpr std::size_t kBytesAVertexForThread = 200;
    // Ordering the graph is itself work, which must have a chance to pay.
    if (setCount == 0 || mostSeconds < 2 * orderingSeconds(graph))
        return std::nullopt;
    const Hierarchy hierarchy =
        options.hierarchy ? options.hierarchy->on(borrowed(graph)) : Hierarchy(borrowed(graph));
    const HierarchySize size = hierarchy.size(control);
    if (!size.hasSmallSeparators ||
        2 * size.bytes + 4 * kBytesAVertexForThread * graph.vertexCount() >
            options.memoryBudget.value_or(freeMemory() / 2))
        return std::nullopt;

    const std::size_t sources = SourceSample(graph, options).sources().size();
    const auto vertices = static_cast<double>(graph.vertexCount());
    const auto lanes = static_cast<double>(sources + kLaneCount);
    const double sweeps =
        lanes * (0.6e-9 * vertices + 0.08e-9 * static_cast<double>(size.shortcuts));
    const double trips = options.demands.areListed()
                             ? 25e-9 * static_cast<double>(options.demands.count()) *
                                   static_cast<double>(sources) /
                                   static_cast<double>(options.demands.sourcesIn(graph).size() + 1)
                             : 0;
    const double aSet = 50e-6 + customizingSeconds(size) + searchSeconds(graph) + sweeps + trips;
    const double seconds =
        orderingSeconds(graph) + customizingSeconds(size) + static_cast<double>(setCount) * aSet;
    return seconds < mostSeconds ? std::optional(SetPlan{hierarchy, seconds}) : std::nullopt;
}

SetPlan planSets(const Graph& graph, std::span<const FailureList> sets,
                 const ScenarioOptions& options, const Control& control) {
    const SourceSample sample(graph, options);
    SetPlan bySearch{std::nullopt, static_cast<double>(sample.sources().size()) *
                                       secondsASource(graph, sets, sample.sources(), control)};
    if (options.answerer == Method::Search)
        return bySearch;
    const double most = options.answerer == Method::Hierarchy
                            ? std::numeric_limits<double>::infinity()
                            : bySearch.seconds;
    return planByHierarchy(graph, sets.size(), options, most, control).value_or(bySearch);
}

} // namespace byway
