#pragma once

#include "core/graph/normalized_graph.h"
#include "core/paper/paths/out_tree.h"
#include "core/support/control.h"

namespace byway {

class Multiplier;

/// Holds the paper's "APSP data": one canonical shortest path uv for every pair, chosen by the
/// bottleneck-edge rule. Every subpath of a canonical path is canonical, so the paths out of a
/// vertex form a tree, and so do the paths into it.
class ShortestPaths {
public:
    /// `network` must outlive this, and have at most kMostOracleVertices.
    explicit ShortestPaths(const NormalizedGraph& network, const Stage& stage = {});

    /// Finds the same trees as the paper does: by Zwick's algorithm, then the appendix's products.
    ShortestPaths(const NormalizedGraph& network, const Multiplier& multiplier,
                  const Stage& stage = {});

    const NormalizedGraph& network() const { return *network_; }
    std::size_t vertexCount() const { return network_->vertexCount(); }

    Length distance(VertexId u, VertexId v) const { return trees_(u, v).distance; }
    const TreeNode& node(VertexId u, VertexId v) const { return trees_(u, v); }
    std::span<const TreeNode> outTree(VertexId u) const { return trees_.row(u); }
    /// Returns the outgoing tree arc of each vertex that reaches `v`, other than `v`.
    IdVector<VertexId, std::optional<ArcId>> inTree(VertexId v) const;

    /// Returns the arc by which uv enters v. Needs a path, and u != v.
    ArcId lastArc(VertexId u, VertexId v) const { return lastArcs_(u, v); }

    bool contains(VertexId u, VertexId v, VertexId vertex) const {
        return node(u, vertex).isAncestorOf(node(u, v));
    }
    bool contains(VertexId u, VertexId v, ArcId arc) const {
        // The head's parent nearly always decides this, which saves a read of another table.
        const Arc& ends = network_->arc(arc);
        const TreeNode& head = node(u, ends.head);
        const bool isAbove = head.isAncestorOf(node(u, v));
        return (head.hops > 0) & isAbove & (head.parent == index(ends.tail)) &&
               (!ends.hasParallel || lastArc(u, ends.head) == arc);
    }
    bool contains(VertexId u, VertexId v, Fault fault) const {
        return std::visit([&](auto element) { return contains(u, v, element); }, fault);
    }
    /// Returns `failure` as a vertex or an arc of uv, or nothing if it is not on it.
    std::optional<Fault> faultOn(VertexId u, VertexId v, Failure failure) const;

    /// Counts the arcs and inner vertices that come before `fault` on any path from u that holds
    /// it.
    std::size_t placeOf(VertexId u, Fault fault) const {
        const auto* arc = std::get_if<ArcId>(&fault);
        const std::size_t hops =
            node(u, arc ? network_->arc(*arc).head : std::get<VertexId>(fault)).hops;
        return 2 * hops - (arc ? 2 : 1);
    }

    /// Appends the arcs of uv, which must exist.
    void appendArcs(VertexId u, VertexId v, std::vector<ArcId>& arcs) const;

    std::size_t bytes() const { return trees_.bytes() + lastArcs_.bytes(); }
    static constexpr std::size_t kBytesPerPair = sizeof(TreeNode) + sizeof(ArcId);

private:
    void growTrees(const PairTable<ArcId>& bottleneck, const Stage& stage);
    const NormalizedGraph* network_;
    PairTable<TreeNode> trees_;
    PairTable<ArcId> lastArcs_;
};

} // namespace byway
