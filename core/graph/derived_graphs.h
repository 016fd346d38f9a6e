#pragma once

#include "core/graph/graph.h"
#include "core/graph/query.h"

#include <memory>

namespace byway {

/// Returns a pointer that does not own `graph`, for what is made and dropped within one call.
inline std::shared_ptr<const Graph> borrowed(const Graph& graph) {
    return {std::shared_ptr<void>(), &graph};
}

/// Throws std::out_of_range for an element that is not in the graph.
void checkIdsIn(const Graph& graph, std::span<const Failure> elements);

/// Returns whether `element` has failed, or is an edge that has lost an end.
inline bool isLost(const Graph& graph, const FailureSet& failed, Failure element) {
    const auto* edge = std::get_if<EdgeId>(&element);
    return failed.contains(element) || (edge && (failed.contains(graph.edge(*edge).tail) ||
                                                 failed.contains(graph.edge(*edge).head)));
}

// Both keep every id and every zone.

Graph reversedGraph(const Graph& graph);
/// Each failed edge, and each edge of a failed vertex, becomes a loop, which no path takes.
Graph graphWithout(const Graph& graph, std::span<const Failure> failures);

} // namespace byway
