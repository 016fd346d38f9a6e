#pragma once

#include "core/graph/graph.h"
#include "core/graph/query.h"

namespace byway {

// Both keep every id and every zone.

Graph reversedGraph(const Graph& graph);
/// Each failed edge, and each edge of a failed vertex, becomes a loop, which no path takes.
Graph graphWithout(const Graph& graph, std::span<const Failure> failures);

} // namespace byway
