#pragma once

#include "core/graph/ids.h"

#include <algorithm>
#include <limits>

namespace byway {

/// Breaks ties in a growing tree of shortest paths as the paper does: of two tied paths, the loser
/// holds the lowest-numbered edge that they do not share.
///
/// Each vertex keeps a skew-binary jump towards the root, so a comparison takes O(log n) steps
/// however far up the two branches diverge.
class TieBreaker {
public:
    explicit TieBreaker(std::size_t vertexCount) : nodes_(vertexCount) {}
    TieBreaker(std::size_t vertexCount, VertexId root) : TieBreaker(vertexCount) {
        restartAt(root);
    }

    /// Starts a new tree, in constant time.
    void restartAt(VertexId root) { nodes_[root] = {root, root, 0, kAboveAll, kAboveAll}; }

    /// `parent` must be the root, or have been attached.
    void attach(VertexId vertex, VertexId parent, EdgeId edge) {
        const Node& above = nodes_[parent];
        const Node& next = nodes_[above.jump];
        nodes_[vertex] = {parent, parent, above.depth + 1, edge, edge};
        if (above.depth - next.depth == next.depth - nodes_[next.jump].depth) {
            nodes_[vertex].jump = next.jump;
            nodes_[vertex].lowestInJump = std::min({edge, above.lowestInJump, next.lowestInJump});
        }
    }

    /// Returns whether the path to `a` and on over `edgeA` beats the one to `b` and over `edgeB`.
    bool prefers(VertexId a, EdgeId edgeA, VertexId b, EdgeId edgeB) const {
        const auto ascend = [this](VertexId& at, EdgeId& lowest, bool jumps) {
            lowest = std::min(lowest, jumps ? nodes_[at].lowestInJump : nodes_[at].edge);
            at = jumps ? nodes_[at].jump : nodes_[at].parent;
        };
        while (depth(a) > depth(b))
            ascend(a, edgeA, depth(nodes_[a].jump) >= depth(b));
        while (depth(b) > depth(a))
            ascend(b, edgeB, depth(nodes_[b].jump) >= depth(a));
        while (a != b) {
            const bool jumps = nodes_[a].jump != nodes_[b].jump;
            ascend(a, edgeA, jumps);
            ascend(b, edgeB, jumps);
        }
        return edgeA > edgeB;
    }

private:
    static constexpr EdgeId kAboveAll{std::numeric_limits<std::uint32_t>::max()};

    struct Node {
        VertexId parent;
        VertexId jump;
        std::uint32_t depth;
        EdgeId edge;
        EdgeId lowestInJump;
    };

    std::uint32_t depth(VertexId vertex) const { return nodes_[vertex].depth; }

    IdVector<VertexId, Node> nodes_;
};

} // namespace byway
