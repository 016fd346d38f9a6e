#pragma once

#include "core/graph/normalized_graph.h"
#include "core/paper/paths/out_tree.h"

namespace byway {

/// Holds the shortest-path DAG of one source.
struct SourceDag {
    IdVector<VertexId, Length> distance;
    /// These are the reachable vertices, nearest first.
    std::vector<VertexId> order;
    /// This holds one arc that ends a shortest path to each reachable vertex but the source.
    IdVector<VertexId, ArcId> lastArc;
    /// This marks the vertices that have more than one such arc.
    IdVector<VertexId, std::uint8_t> tied;
    /// This is the paper's w(u, v): over all shortest paths, the largest of a path's smallest arc.
    IdVector<VertexId, ArcId> bottleneck;
};

SourceDag shortestPathDag(const NormalizedGraph& network, VertexId source);

/// Makes `dag.lastArc` the tree that the paper's rule for ties chooses.
void breakTies(const NormalizedGraph& network, SourceDag& dag);

/// Returns the tree of `dag.lastArc`, which breaks ties in the order found and not canonically.
std::vector<TreeNode> treeOf(const NormalizedGraph& network, const SourceDag& dag);

} // namespace byway
