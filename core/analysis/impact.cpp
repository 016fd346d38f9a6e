#include "core/analysis/impact.h"

#include "core/analysis/exact_cuts.h"
#include "core/analysis/rerouter.h"
#include "core/analysis/source_harm.h"
#include "core/analysis/source_sample.h"
#include "core/support/parallel.h"
#include "core/support/pool.h"

#include <stdexcept>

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
                   Scope& scope, std::span<Harm> harms, const Control& control) {
    constexpr std::size_t kMostSteps = 400'000'000;
    constexpr std::size_t kStepsToPrepareElement = 40;
    const std::size_t share = kMostSteps / std::max<std::size_t>(sets.size(), 1);
    if (!scope.isEstimate() ||
        (sets.size() > 1 &&
         share < kStepsToPrepareElement * (graph.vertexCount() + graph.edgeCount())))
        return;
    for (std::size_t set = 0; set < sets.size(); ++set) {
        const auto exact = countCutDemand(graph, sets[set], demands, share, control);
        if (!exact)
            continue;
        scope.routedDemand = exact->routed;
        harms[set].demandCut = exact->cut;
        harms[set].cutError = 0;
        if (!demands.areListed())
            harms[set].pairsCut = static_cast<std::uint64_t>(exact->cut);
    }
}

/// Returns a sum for each set, and then one for the intact graph. `onAffected` is given the pairs
/// that one set affects from one source, on any thread.
std::vector<HarmSum>
sumOverSources(const Graph& graph, const Graph& slowed, std::span<const FailureList> sets,
               const Demands& demands, const SourceSample& sample, const Control& control,
               const std::function<void(std::span<const AffectedDemand>)>& onAffected = {}) {
    const Network network(graph, Network::Zeros::Kept);
    const std::vector<EdgeId> slowedEdges = edgesSlowed(graph, slowed);
    const auto slower = slowedEdges.empty()
                            ? std::nullopt
                            : std::make_optional<Network>(slowed, Network::Zeros::Kept);
    std::vector<HarmSum> total(sets.size() + 1);
    Pool pool(total);
    parallelFor(sample.sources().size(), {control, Phase::Ranking}, [&](std::size_t i) {
        const SourceTree tree(network, shortestPathDag(network, sample.sources()[i]));
        const SourceHarm prices(tree, demands, graph.vertexCount());
        Rerouter rerouter(tree, graph, slower ? *slower : network, slowedEdges);
        pool.use([&](std::vector<HarmSum>& sums) {
            sample.add(sums.back(), prices.intact());
            for (std::size_t set = 0; set < sets.size(); ++set) {
                control.throwIfCancelled();
                Harm harm;
                std::vector<AffectedDemand> affected;
                for (const auto& [rank, distance] : rerouter.changesUnder(sets[set])) {
                    if (const AffectedPair pair =
                            prices.pairAt(rank, distance - tree[rank].distance);
                        pair.target != pair.source) {
                        harm.add(pair, prices.volumeAt(rank));
                        if (onAffected)
                            affected.push_back({pair, static_cast<Volume>(prices.volumeAt(rank))});
                    }
                }
                sample.add(sums[set], harm);
                if (!affected.empty())
                    onAffected(affected);
            }
        });
    });
    for (const std::vector<HarmSum>& sums : pool.all())
        for (std::size_t i = 0; i < total.size(); ++i)
            total[i].add(sums[i]);
    return total;
}

/// Ties go by ids, so the list does not depend on the order of the sources.
void noteHardestHit(std::vector<AffectedDemand>& hardest, const AffectedDemand& pair) {
    constexpr std::size_t kKept = 12;
    const auto order = [](const AffectedDemand& of) {
        return std::tuple(of.after.has_value(),
                          -Total{of.volume} * (of.after ? *of.after - of.before : 1), of.source,
                          of.target);
    };
    if (hardest.size() == kKept && order(hardest.back()) < order(pair))
        return;
    hardest.insert(std::ranges::upper_bound(hardest, order(pair), {}, order), pair);
    hardest.resize(std::min(hardest.size(), kKept));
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
    for (const VertexId source : graph.vertexIds())
        demands.forEachFrom(source, graph.vertexCount(), [&](VertexId target, Volume volume) {
            total += failed.contains(source) || failed.contains(target) ? volume : 0;
        });
    return total;
}

SetHarms harmOfSets(const Graph& graph, std::span<const FailureList> sets,
                    const AnalysisOptions& options, const Control& control) {
    const SourceSample sample(graph, options);
    const auto sums = sumOverSources(graph, graph, sets, options.demands, sample, control);
    SetHarms result{sample.scope(sums.back(), sample.sources().size()), {}};
    for (std::size_t set = 0; set < sets.size(); ++set)
        result.harms.push_back(sample.estimate(sums[set], result.sampledSources));
    makeCutsExact(graph, sets, options.demands, result, result.harms, control);
    return result;
}

Impact impactOf(const Graph& graph, const FailureList& failures, const AnalysisOptions& options,
                const Control& control) {
    return impactOfChanges(graph, graph, failures, options, control);
}

Impact impactOfChanges(const Graph& graph, const Graph& slowed, const FailureList& failures,
                       const AnalysisOptions& options, const Control& control) {
    const SourceSample sample(graph, options);
    const std::size_t done = sample.sources().size();
    Impact impact;
    std::vector<HarmSum> byVertex(graph.vertexCount());
    std::mutex adding;
    const auto sums =
        sumOverSources(graph, slowed, {&failures, 1}, options.demands, sample, control,
                       [&](std::span<const AffectedDemand> affected) {
                           const std::scoped_lock lock(adding);
                           for (const AffectedDemand& pair : affected) {
                               byVertex[index(pair.source)].harm.add(pair, pair.volume);
                               byVertex[index(pair.target)].harm.add(pair, pair.volume);
                               if (pair.volume == 0 || pair.after == pair.before)
                                   continue;
                               impact.pairsDetoured += pair.after ? 1 : 0;
                               impact.demandDetoured += pair.after ? pair.volume : 0;
                               if (pair.after || options.demands.areListed())
                                   noteHardestHit(impact.hardestHit, pair);
                           }
                       });
    static_cast<Scope&>(impact) = sample.scope(sums[1], done);
    impact.harm = sample.estimate(sums[0], done);
    makeCutsExact(graph, {&failures, 1}, options.demands, impact, {&impact.harm, 1}, control);
    if (impact.isEstimate()) {
        impact.pairsDetoured = impact.pairsDetoured * impact.sourceCount / done;
        impact.demandDetoured = impact.demandDetoured * Total(impact.sourceCount) / Total(done);
    }
    for (const HarmSum& sum : byVertex)
        impact.byVertex.push_back(sample.estimate(sum, impact.sourceCount));
    impact.demandAtFailed = demandAtFailed(graph, failures, options.demands);
    return impact;
}

} // namespace byway
