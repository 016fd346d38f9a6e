#include "core/analysis/rerouter.h"
#include "core/analysis/set_sums.h"
#include "core/analysis/source_harm.h"
#include "core/support/parallel.h"
#include "core/support/pool.h"

namespace byway {

SetSums sumBySearch(const SetQuestion& question, const Control& control) {
    const Graph& graph = question.graph;
    const SourceSample& sample = question.sample;
    const NormalizedGraph network(graph, NormalizedGraph::Zeros::Kept);
    const auto slower =
        question.slowedEdges.empty()
            ? std::nullopt
            : std::make_optional<NormalizedGraph>(question.slowed, NormalizedGraph::Zeros::Kept);
    SetSums total(question);
    Pool pool(total);
    parallelFor(sample.sources().size(), {control, Phase::Comparing}, [&](std::size_t i) {
        const VertexId source = sample.sources()[i];
        const SourceTree tree(network, shortestPathDag(network, source));
        const SourceHarm prices(tree, question.demands, graph.vertexCount());
        Rerouter rerouter(tree, graph, slower ? *slower : network, question.slowedEdges);
        pool.use([&](SetSums& sums) {
            sample.add(sums.intact, prices.intact());
            for (std::size_t set = 0; set < question.sets.size(); ++set) {
                control.throwIfCancelled();
                Harm harm;
                for (const auto& [rank, distance] : rerouter.changesUnder(question.sets[set])) {
                    const AffectedDemand pair{prices.pairAt(rank, distance - tree[rank].distance),
                                              prices.volumeAt(rank)};
                    if (pair.target == source)
                        continue;
                    harm.add(pair, pair.volume);
                    if (question.wantsSufferers)
                        sums.sufferers.addAtTarget(pair, question.demands.areListed());
                }
                sample.add(sums.sets[set], harm);
                if (question.wantsSufferers)
                    sums.sufferers.byVertex[source].add(harm);
            }
        });
    });
    for (const SetSums& sums : pool.all())
        total.add(sums);
    return total;
}

} // namespace byway
