#include "core/analysis/impact.h"

#include "core/analysis/exact_cuts.h"
#include "core/analysis/set_plan.h"
#include "core/analysis/set_sums.h"

#include <stdexcept>
#include <utility>

namespace byway {
namespace {

std::vector<EdgeId> edgesSlowed(const Graph& graph, const Graph& slowed) {
    const auto isSameOrLonger = [](const Edge& before, Edge after) {
        return std::exchange(after.weight, before.weight) >= before.weight && after == before;
    };
    if (graph.vertexCount() != slowed.vertexCount() || graph.zones() != slowed.zones() ||
        graph.potentials() != slowed.potentials() ||
        !std::ranges::equal(graph.edges(), slowed.edges(), isSameOrLonger))
        throw std::invalid_argument("a slowed graph may differ only in having longer edges");
    std::vector<EdgeId> edges;
    std::ranges::copy_if(graph.edgeIds(), std::back_inserter(edges),
                         [&](EdgeId id) { return graph.edge(id) != slowed.edge(id); });
    return edges;
}

/// A sample seldom holds the few sources that are cut off, though each loses nearly everything. So
/// an estimate counts the cuts exactly, wherever that takes no more than about a second.
void makeCutsExact(const Graph& graph, std::span<const FailureList> sets, const Demands& demands,
                   SampleTotals& sampleTotals, std::span<Harm> harms, const Control& control) {
    constexpr std::size_t kMostSteps = 400'000'000;
    constexpr std::size_t kStepsToPrepareElement = 40;
    const std::size_t share = kMostSteps / std::max<std::size_t>(sets.size(), 1);
    if (!sampleTotals.isEstimate() ||
        (sets.size() > 1 &&
         share < kStepsToPrepareElement * (graph.vertexCount() + graph.edgeCount())))
        return;
    for (std::size_t set = 0; set < sets.size(); ++set) {
        const auto exact = countCutDemand(graph, sets[set], demands, share, control);
        if (!exact)
            continue;
        sampleTotals.routedDemand = exact->routed;
        harms[set].demandCut = exact->cut;
        harms[set].cutError = 0;
        if (!demands.areListed())
            harms[set].pairsCut = static_cast<std::uint64_t>(exact->cut);
    }
}

Answered<SetSums> sumSets(const SetQuestion& question, const ScenarioOptions& options,
                          const Control& control) {
    if (const SetPlan plan = planSets(question.graph, question.sets, options, control);
        plan.hierarchy)
        return {sumByHierarchy(question, *plan.hierarchy, control), Method::Hierarchy};
    return {sumBySearch(question, control), Method::Search};
}

} // namespace

Total demandAtFailed(const Graph& graph, const FailureList& failures, const Demands& demands) {
    const FailureSet failed(failures);
    const Total all = graph.vertexCount();
    const Total left =
        std::ranges::count_if(graph.vertexIds(), [&](VertexId v) { return !failed.contains(v); });
    // All pairs are counted and not visited, which an estimate could not afford.
    if (!demands.areListed() || left == all)
        return all * (all - 1) - left * (left - 1);
    Total total = 0;
    const Demands arrivals = demands.areModelled() ? demands.reversed() : Demands();
    for (const VertexId v : graph.vertexIds()) {
        if (failed.contains(v) || !demands.areModelled())
            demands.forEachFrom(v, graph.vertexCount(), [&](VertexId target, Volume volume) {
                total += failed.contains(v) || failed.contains(target) ? volume : 0;
            });
        if (failed.contains(v) && demands.areModelled())
            arrivals.forEachFrom(v, graph.vertexCount(), [&](VertexId source, Volume volume) {
                total += failed.contains(source) ? 0 : volume;
            });
    }
    return total;
}

SetHarms harmOfSets(const Graph& graph, std::span<const FailureList> sets,
                    const AnalysisOptions& options, const Control& control) {
    return static_cast<SetHarms&&>(scenarioHarms(graph, sets, {options}, control));
}

Answered<SetHarms> scenarioHarms(const Graph& graph, std::span<const FailureList> sets,
                                 const ScenarioOptions& options, const Control& control) {
    const SourceSample sample(graph, options);
    const auto sums = sumSets({graph, graph, {}, sets, options.demands, sample}, options, control);
    Answered<SetHarms> result{{sample.sampleTotals(sums.intact, sample.sources().size()), {}},
                              sums.answeredBy};
    for (const HarmSum& sum : sums.sets)
        result.harms.push_back(sample.estimate(sum, result.sampledSources));
    makeCutsExact(graph, sets, options.demands, result, result.harms, control);
    return result;
}

Impact impactOf(const Graph& graph, const FailureList& failures, const AnalysisOptions& options,
                const Control& control) {
    return impactOfChanges(graph, graph, failures, options, control);
}

Impact impactOfChanges(const Graph& graph, const Graph& slowed, const FailureList& failures,
                       const AnalysisOptions& options, const Control& control) {
    return static_cast<Impact&&>(scenarioImpact(graph, slowed, failures, {options}, control));
}

Answered<Impact> scenarioImpact(const Graph& graph, const Graph& slowed,
                                const FailureList& failures, const ScenarioOptions& options,
                                const Control& control) {
    const SourceSample sample(graph, options);
    const std::size_t done = sample.sources().size();
    const std::vector<EdgeId> slowedEdges = edgesSlowed(graph, slowed);
    auto sums = sumSets({graph,
                         slowed,
                         slowedEdges,
                         {&failures, 1},
                         options.demands,
                         sample,
                         true,
                         std::max<std::size_t>(options.hardestKept, 1)},
                        options, control);
    Impact impact{sample.sampleTotals(sums.intact, done),
                  sample.estimate(sums.sets.front(), done),
                  demandAtFailed(graph, failures, options.demands),
                  std::move(sums.sufferers.byVertex),
                  sums.sufferers.pairsDetoured,
                  sums.sufferers.demandDetoured,
                  std::move(sums.sufferers.hardestHit)};
    makeCutsExact(graph, {&failures, 1}, options.demands, impact, {&impact.harm, 1}, control);
    if (impact.isEstimate()) {
        impact.pairsDetoured = impact.pairsDetoured * impact.sourceCount / done;
        impact.demandDetoured = impact.demandDetoured * Total(impact.sourceCount) / Total(done);
    }
    for (Harm& harm : impact.byVertex)
        harm = sample.estimate({harm}, impact.sourceCount);
    return {std::move(impact), sums.answeredBy};
}

} // namespace byway
