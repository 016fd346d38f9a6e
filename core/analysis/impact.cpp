#include "core/analysis/impact.h"

#include "core/analysis/rerouter.h"
#include "core/analysis/source_harm.h"
#include "core/analysis/source_sample.h"
#include "core/support/parallel.h"
#include "core/support/pool.h"

namespace byway {
namespace {

/// Each thread's list has a sum for each set, then one for the intact graph, and then `extra` more.
/// `onPair(sums, pair, volume)` sees every pair that a set affects. Returns the lists added up.
std::vector<HarmSum> sumOverSources(const Graph& graph, std::span<const FailureList> sets,
                                    const Demands& demands, const SourceSample& sample,
                                    std::size_t extra, const Control& control, auto onPair) {
    const Network network(graph);
    std::vector<HarmSum> total(sets.size() + 1 + extra);
    Pool pool(total);
    parallelFor(sample.sources().size(), {control, Phase::Ranking}, [&](std::size_t i) {
        const SourceTree tree(network, shortestPathDag(network, sample.sources()[i]));
        const SourceHarm prices(tree, demands, graph.vertexCount());
        Rerouter rerouter(tree, graph);
        pool.use([&](std::vector<HarmSum>& sums) {
            sample.add(sums[sets.size()], prices.intact());
            for (std::size_t set = 0; set < sets.size(); ++set) {
                control.throwIfCancelled();
                Harm harm;
                for (const auto& [rank, distance] : rerouter.changesUnder(sets[set])) {
                    if (const AffectedPair pair =
                            prices.pairAt(rank, distance - tree[rank].distance);
                        pair.target != pair.source) {
                        harm.add(pair, prices.volumeAt(rank));
                        onPair(std::span(sums).last(extra), pair, prices.volumeAt(rank));
                    }
                }
                sample.add(sums[set], harm);
            }
        });
    });
    for (const std::vector<HarmSum>& sums : pool.all())
        for (std::size_t i = 0; i < total.size(); ++i)
            total[i].add(sums[i]);
    return total;
}

} // namespace

SetHarms harmOfSets(const Graph& graph, std::span<const FailureList> sets,
                    const AnalysisOptions& options, const Control& control) {
    const SourceSample sample(graph, options);
    const auto sums = sumOverSources(graph, sets, options.demands, sample, 0, control,
                                     [](std::span<HarmSum>, const AffectedPair&, Volume) {});
    SetHarms result{sample.scope(sums.back(), sample.sources().size()), {}};
    for (std::size_t set = 0; set < sets.size(); ++set)
        result.harms.push_back(sample.estimate(sums[set], result.sampledSources));
    return result;
}

Impact impactOf(const Graph& graph, const FailureList& failures, const AnalysisOptions& options,
                const Control& control) {
    const SourceSample sample(graph, {.demands = options.demands, .allPairs = options.allPairs});
    const auto sums =
        sumOverSources(graph, {&failures, 1}, options.demands, sample, graph.vertexCount(), control,
                       [](std::span<HarmSum> byVertex, const AffectedPair& pair, Volume volume) {
                           byVertex[index(pair.source)].harm.add(pair, volume);
                           byVertex[index(pair.target)].harm.add(pair, volume);
                       });
    const std::size_t all = sample.sourceCount();
    Impact impact{sample.scope(sums[1], all), sample.estimate(sums[0], all), 0, {}};
    const FailureSet failed(failures);
    for (const VertexId v : graph.vertexIds()) {
        impact.byVertex.push_back(sample.estimate(sums[2 + index(v)], all));
        control.throwIfCancelled();
        options.demands.forEachFrom(v, graph.vertexCount(), [&](VertexId target, Volume volume) {
            impact.demandAtFailed += failed.contains(v) || failed.contains(target) ? volume : 0;
        });
    }
    return impact;
}

} // namespace byway
