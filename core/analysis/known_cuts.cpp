#include "core/analysis/known_cuts.h"

#include "core/graph/derived_graphs.h"
#include "core/oracles/runs/run_finder.h"

#include <numeric>

namespace byway {

KnownCuts::KnownCuts(const DeadEnds& folded, const NormalizedGraph& network,
                     const FailureSlots& slots, std::span<const VertexId> candidates,
                     const Control& control)
    : folded_(&folded), cuts_(slots.count()) {
    const Graph& graph = folded.core();
    const NormalizedGraph backwards(reversedGraph(graph), NormalizedGraph::Zeros::Kept);
    const auto reach = [](const NormalizedGraph& in, VertexId from) {
        return shortestPathDag(in, from).order.size();
    };
    const VertexId root = std::ranges::max(candidates, {}, [&](VertexId v) {
        return std::pair(!graph.isZone(v), reach(network, v) * reach(backwards, v));
    });
    const SourceTree in(backwards, shortestPathDag(backwards, root));
    const SourceTree out(network, shortestPathDag(network, root));
    // Each entry counts the hub's vertices at the ranks of `out` before it.
    std::vector<Length> hubBefore(out.size() + 1);
    Length reached = 0;
    for (const VertexId v : graph.vertexIds()) {
        ranksIn_.push_back(in.rankOf(backwards.arrival(root, v)));
        ranksOut_.push_back(out.rankOf(network.arrival(root, v)));
        isInHub_.push_back(std::max(ranksIn_[v], ranksOut_[v]) != SourceTree::kUnreached &&
                           !graph.isZone(v) && !graph.isZone(root));
        reached += ranksOut_[v] != SourceTree::kUnreached ? folded.weightOf(v) : 0;
        if (isInHub_[v])
            hubBefore[ranksOut_[v] + 1] = folded.weightOf(v);
    }
    std::partial_sum(hubBefore.begin(), hubBefore.end(), hubBefore.begin());
    findSide(&Cut::sources, in, slots, control);
    findSide(&Cut::targets, out, slots, control);

    for (std::size_t slot = 0; slot < cuts_.size(); ++slot) {
        Cut& cut = cuts_[slot];
        const Length lost = slot < slots.firstEdge ? folded.weightOf(idAt<VertexId>(slot)) : 0;
        cut.lostByEach = std::max<Length>(1, reached - cut.sources.size - lost);
        cut.hubLeft = hubBefore.back() - (lost > 0 && isInHub_[idAt<VertexId>(slot)] ? lost : 0);
        for (const auto& [first, last] : cut.targets.ranges)
            cut.hubLeft -= hubBefore[last] - hubBefore[first];
    }
}

void KnownCuts::findSide(Side Cut::* side, const SourceTree& tree, const FailureSlots& slots,
                         const Control& control) {
    const SourceHarm counts(tree, {}, isInHub_.size(), folded_);
    const Length rootWeight = folded_->weightOf(tree[0].vertex);
    forEachFailedVertex(tree, control, [&](const FailedVertex& failed) {
        slots.forEachAt(tree, failed.rank, [&](FailureKind kind, std::size_t slot) {
            Cut& cut = cuts_[slot];
            forEachRange(tree, failed, kind, [&](const Run& run, Rank last) {
                if (run.excess < kInfinite || counts.pairsIn(run.first, last) == 0)
                    return;
                (cut.*side).size += counts.pairsIn(run.first, last) / rootWeight;
                (cut.*side).ranges.emplace_back(run.first, last);
                cut.example =
                    counts.pairAt(run.first + (counts.volumeAt(run.first) > 0 ? 0 : 1), kInfinite);
                if (side == &Cut::sources)
                    std::swap(cut.example->source, cut.example->target);
            });
        });
    });
}

bool KnownCuts::Side::holds(Rank rank) const {
    const auto range = std::ranges::upper_bound(ranges, rank, {}, &std::pair<Rank, Rank>::second);
    return range != ranges.end() && range->first <= rank;
}

Length KnownCuts::countedFor(std::size_t slot, VertexId source) const {
    const Cut& cut = cuts_[slot];
    return folded_->weightOf(source) *
           ((cut.sources.holds(ranksIn_[source]) ? cut.lostByEach : 0) +
            (isInHub_[source] && !cut.targets.holds(ranksOut_[source]) ? cut.targets.size : 0));
}

Length KnownCuts::total(std::size_t slot) const {
    const Cut& cut = cuts_[slot];
    return cut.sources.size * cut.lostByEach + cut.hubLeft * cut.targets.size;
}

} // namespace byway
