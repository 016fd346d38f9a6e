#include "core/oracles/runs/source_tree.h"

namespace byway {
namespace {

/// A larger dead end interrupts its chain, since it may hold long chains of its own.
constexpr Rank kLargestDeadEnd = 16;

} // namespace

SourceTree::SourceTree(const NormalizedGraph& network, const SourceDag& dag)
    : network_(&network), nodes_(dag.order.size()), ranks_(network.vertexCount(), kUnreached) {
    struct Subtree {
        VertexId parent{};
        VertexId largestChild{};
        Rank size = 1;
        Rank largestSize = 0;
        Rank nextRank = 0;
    };
    IdVector<VertexId, Subtree> subtrees(network.vertexCount());
    const auto others = dag.order | std::views::drop(1);
    for (const VertexId v : others | std::views::reverse) {
        Subtree& own = subtrees[v];
        own.parent = network.arc(dag.lastArc[v]).tail;
        Subtree& above = subtrees[own.parent];
        above.size += own.size;
        above.largestChild = own.size > above.largestSize ? v : above.largestChild;
        above.largestSize = std::max(above.largestSize, own.size);
    }

    const auto place = [&](VertexId v, Rank rank, Rank parent) {
        Subtree& own = subtrees[v];
        const Rank end = rank + own.size;
        nodes_[rank] = {dag.distance[v],       0,   v, dag.lastArc[v], parent, end,
                        end - own.largestSize, rank};
        ranks_[v] = rank;
        own.nextRank = rank + 1;
    };
    place(dag.order.front(), 0, 0);
    for (const VertexId v : others) {
        Subtree& above = subtrees[subtrees[v].parent];
        const Rank parent = ranks_[subtrees[v].parent];
        const bool isLast = above.largestChild == v;
        const Rank rank = isLast ? nodes_[parent].lastChild : above.nextRank;
        above.nextRank += isLast ? 0 : subtrees[v].size;
        place(v, rank, parent);
    }
    findChains();
}

Length SourceTree::slackUpFrom(Rank rank) const {
    const Node& node = nodes_[rank];
    const Node& parent = nodes_[node.parent];
    for (const Neighbour& next : network_->outArcs(node.vertex))
        if (next.vertex == parent.vertex)
            return node.distance + next.weight - parent.distance;
    return kInfinite;
}

Rank SourceTree::firstBelow(Rank first, Rank last, Length limit) const {
    const auto found =
        std::partition_point(nodes_.begin() + first, nodes_.begin() + last,
                             [limit](const Node& node) { return node.climb >= limit; });
    return static_cast<Rank>(found - nodes_.begin());
}

bool SourceTree::canBeOnChain(Rank rank) const {
    const Node& node = nodes_[rank];
    const Rank own = node.lastChild - rank;
    if (node.lastChild == node.end || own > kLargestDeadEnd + 1)
        return false;
    for (Rank at = rank; at < node.lastChild; ++at) {
        const auto staysOn = [&](const Neighbour& neighbour) {
            const Rank other = ranks_[neighbour.vertex];
            return other - rank < own || other == kUnreached ||
                   (at == rank && (other == node.parent || other == node.lastChild));
        };
        if (!std::ranges::all_of(network_->outArcs(nodes_[at].vertex), staysOn) ||
            !std::ranges::all_of(network_->inArcs(nodes_[at].vertex), staysOn))
            return false;
    }
    return slackUpFrom(rank) < kInfinite && slackUpFrom(node.lastChild) < kInfinite;
}

void SourceTree::findChains() {
    for (Rank top = 1; top < size(); ++top) {
        Rank bottom = top;
        for (; canBeOnChain(bottom); bottom = nodes_[bottom].lastChild)
            nodes_[bottom].isOnChain = true;
        nodes_[bottom].chainTop = top;
        for (Rank below = bottom; below != top; below = nodes_[below].parent) {
            const Length climb = nodes_[below].climb + slackUpFrom(below);
            for (Rank at = nodes_[below].parent; at < below; ++at)
                nodes_[at].climb = climb;
        }
        top = bottom;
    }
}

} // namespace byway
