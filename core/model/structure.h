#pragma once

#include "core/model/graph_data.h"

namespace byway {

/// Counts the features of a graph that surprise people. Two edges are parallel if they have the
/// same direction and the same ends.
struct Structure {
    qsizetype directed = 0;
    qsizetype parallel = 0;
    qsizetype loops = 0;
    qsizetype zeros = 0;
    qsizetype zones = 0;
    bool everyEdgeTwice = false;
};

Structure structureOf(const Graph& graph);

/// Returns whether the graph has edges, and no two vertices are joined both ways.
bool isAllOneWay(const GraphData& data);

/// Counts the parts of the graph that no edge joins, in either direction.
qsizetype countComponents(const GraphData& data);

/// Keeps the lightest of each set of parallel edges, and returns how many went.
qsizetype mergeParallelEdges(GraphData& data);

} // namespace byway
