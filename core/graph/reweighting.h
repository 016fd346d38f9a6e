#pragma once

#include "core/graph/graph.h"

#include <stdexcept>

namespace byway {

/// No path is shortest where going round a cycle keeps gaining.
struct NegativeCycle : std::invalid_argument {
    NegativeCycle(std::vector<VertexId> around, std::vector<EdgeId> along)
        : std::invalid_argument("the graph has a negative cycle"), vertices(std::move(around)),
          edges(std::move(along)) {}

    /// `edges[i]` leads on from `vertices[i]`. A negative undirected edge is there twice.
    std::vector<VertexId> vertices;
    std::vector<EdgeId> edges;
};

/// Returns a graph with the same shortest paths and no negative weight, by Johnson's potentials:
/// an edge from a to b gains p(a) - p(b). That holds under any failure, so it is done once.
///
/// Oracles, Search and the analyses then give reweighted lengths; Graph::ownLength() turns one
/// back. Differences between the paths of one pair need no change. Throws NegativeCycle, even for
/// one through a zone, and whatever Graph's constructor throws.
Graph reweighted(std::size_t vertexCount, std::vector<Edge> edges,
                 std::span<const VertexId> zones = {});

} // namespace byway
