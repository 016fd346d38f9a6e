#include "core/analysis/known_cuts.h"

#include "core/graph/derived_graphs.h"
#include "core/oracles/runs/run_finder.h"

namespace byway {

KnownCuts::KnownCuts(const Graph& graph, const Network& network, const FailureSlots& slots,
                     std::span<const VertexId> candidates, const Control& control)
    : cuts_(slots.count()) {
    const Network backwards(reversedGraph(graph));
    const auto reach = [](const Network& in, VertexId from) {
        return shortestPathDag(in, from).order.size();
    };
    const VertexId root = std::ranges::max(
        candidates, {}, [&](VertexId v) { return reach(network, v) * reach(backwards, v); });
    const auto reached = static_cast<Length>(std::min(reach(network, root), graph.vertexCount()));

    const SourceTree tree(backwards, shortestPathDag(backwards, root));
    const SourceHarm sources(tree, {}, graph.vertexCount());
    for (const VertexId v : graph.vertexIds())
        ranks_.push_back(tree.rankOf(backwards.arrival(root, v)));
    forEachFailedVertex(tree, control, [&](const FailedVertex& failed) {
        slots.forEachAt(tree, failed, [&](FailureKind kind, std::size_t slot) {
            Cut& cut = cuts_[slot];
            forEachRange(tree, failed, kind, [&](const Run& run, Rank last) {
                if (run.excess < kInfinite || sources.pairsIn(run.first, last) == 0)
                    return;
                cut.sources += sources.pairsIn(run.first, last);
                cut.targets = std::max<Length>(1, reached - cut.sources -
                                                      (kind == FailureKind::Vertex ? 1 : 0));
                cut.ranges.emplace_back(run.first, last);
                cut.example = sources.pairAt(run.first + (sources.volumeAt(run.first) > 0 ? 0 : 1),
                                             kInfinite);
                std::swap(cut.example->source, cut.example->target);
            });
        });
    });
}

Length KnownCuts::countedFor(std::size_t slot, VertexId source) const {
    const Cut& cut = cuts_[slot];
    const auto range =
        std::ranges::upper_bound(cut.ranges, ranks_[source], {}, &std::pair<Rank, Rank>::second);
    return range != cut.ranges.end() && range->first <= ranks_[source] ? cut.targets : 0;
}

} // namespace byway
