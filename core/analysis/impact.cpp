#include "core/analysis/impact.h"

#include "core/analysis/rerouter.h"
#include "core/analysis/source_harm.h"
#include "core/analysis/source_sample.h"
#include "core/support/parallel.h"
#include "core/support/pool.h"

namespace byway {
namespace {

/// Returns a sum for each set, and then one for the intact graph. `onAffected` is given the pairs
/// that one set affects from one source, on any thread.
std::vector<HarmSum>
sumOverSources(const Graph& graph, std::span<const FailureList> sets, const Demands& demands,
               const SourceSample& sample, const Control& control,
               const std::function<void(std::span<const AffectedDemand>)>& onAffected = {}) {
    const Network network(graph);
    std::vector<HarmSum> total(sets.size() + 1);
    Pool pool(total);
    parallelFor(sample.sources().size(), {control, Phase::Ranking}, [&](std::size_t i) {
        const SourceTree tree(network, shortestPathDag(network, sample.sources()[i]));
        const SourceHarm prices(tree, demands, graph.vertexCount());
        Rerouter rerouter(tree, graph);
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

} // namespace

SetHarms harmOfSets(const Graph& graph, std::span<const FailureList> sets,
                    const AnalysisOptions& options, const Control& control) {
    const SourceSample sample(graph, options);
    const auto sums = sumOverSources(graph, sets, options.demands, sample, control);
    SetHarms result{sample.scope(sums.back(), sample.sources().size()), {}};
    for (std::size_t set = 0; set < sets.size(); ++set)
        result.harms.push_back(sample.estimate(sums[set], result.sampledSources));
    return result;
}

Impact impactOf(const Graph& graph, const FailureList& failures, const AnalysisOptions& options,
                const Control& control) {
    const SourceSample sample(graph, options);
    const std::size_t done = sample.sources().size();
    Impact impact;
    std::vector<HarmSum> byVertex(graph.vertexCount());
    std::mutex adding;
    const auto sums =
        sumOverSources(graph, {&failures, 1}, options.demands, sample, control,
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
