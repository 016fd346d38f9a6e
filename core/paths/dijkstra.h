#pragma once

#include "core/graph/network.h"
#include "core/paths/out_tree.h"

namespace byway {

/// The shortest-path DAG of one source.
struct SourceDag {
    IdVector<VertexId, Length> distance;
    /// The reachable vertices, nearest first.
    std::vector<VertexId> order;
    /// One arc that ends a shortest path to each reachable vertex but the source.
    IdVector<VertexId, ArcId> lastArc;
    /// Is there more than one such arc?
    IdVector<VertexId, std::uint8_t> tied;
    /// The paper's w(u, v): over all shortest paths, the largest of a path's smallest arc.
    IdVector<VertexId, ArcId> bottleneck;
};

SourceDag shortestPathDag(const Network& network, VertexId source);

/// The tree of `dag.lastArc`, which settles ties as they come and not canonically.
std::vector<TreeNode> treeOf(const Network& network, const SourceDag& dag);

} // namespace byway
