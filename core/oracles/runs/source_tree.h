#pragma once

#include "core/paper/paths/dijkstra.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace byway {

/// Numbers a vertex in the preorder of one source's tree, so that each subtree is a range.
using Rank = std::uint32_t;

/// Holds one source's tree of shortest paths in preorder, with each vertex's largest child last.
///
/// A *chain* is a stretch of the tree that is two-way, and that no other arc enters or leaves,
/// small dead ends apart. A detour that runs up one would give each of its vertices a run of its
/// own.
class SourceTree {
public:
    struct Node {
        Length distance = 0;
        /// On a chain, a detour that comes up from the bottom gains this much excess by here. A
        /// dead end has the value of the vertex that it hangs from. Elsewhere this is 0.
        Length climb = 0;
        VertexId vertex{};
        /// The root's arc and parent mean nothing.
        ArcId arc{};
        Rank parent = 0;
        /// The subtree stops before this rank.
        Rank end = 0;
        /// A leaf has `end` here.
        Rank lastChild = 0;
        /// For the vertex just below a chain, this is the chain's first rank. Any other has its
        /// own.
        Rank chainTop = 0;
        bool isOnChain = false;
    };

    static constexpr Rank kUnreached = std::numeric_limits<Rank>::max();

    /// The tree is that of `dag.lastArc`. `network` must outlive this.
    SourceTree(const NormalizedGraph& network, const SourceDag& dag);

    const NormalizedGraph& network() const { return *network_; }
    /// Returns how many vertices the source reaches, itself included.
    Rank size() const { return static_cast<Rank>(nodes_.size()); }
    const Node& operator[](Rank rank) const { return nodes_[rank]; }
    Rank rankOf(VertexId vertex) const { return ranks_[vertex]; }
    bool contains(Rank root, Rank rank) const { return rank - root < nodes_[root].end - root; }

    /// Returns the least slack of an arc from `rank` to its parent, or kInfinite.
    Length slackUpFrom(Rank rank) const;
    /// Returns the first rank from `first` up to `last`, all on one chain, that climbs less than
    /// `limit`.
    Rank firstBelow(Rank first, Rank last, Length limit) const;

private:
    bool canBeOnChain(Rank rank) const;
    void findChains();

    const NormalizedGraph* network_;
    std::vector<Node> nodes_;
    IdVector<VertexId, Rank> ranks_;
};

} // namespace byway
