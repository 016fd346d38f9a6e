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

/// Lists the parts of the graph that no edge joins, in either direction, with the largest first.
std::vector<std::vector<VertexId>> componentsOf(const GraphData& data);

/// Lists the edges that repeat an earlier one: its ends, direction, line and attributes, but for
/// the numbers of their rows.
std::vector<Element> duplicateEdges(const GraphData& data);

/// Pairs each vertex with an earlier one whose id differs only by letter case or spacing.
std::vector<std::pair<VertexId, VertexId>> similarIds(const GraphData& data);

/// Lists all but the lightest of each set of parallel edges.
std::vector<Element> heavierParallelEdges(const GraphData& data);
/// Removes those.
void mergeParallelEdges(GraphData& data);

} // namespace byway
