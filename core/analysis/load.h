#pragma once

#include "core/analysis/impact.h"

namespace byway {

/// Holds the traffic on one direction of an edge, in the units of the demands.
struct ArcLoad {
    EdgeId edge{};
    /// If this is set, the arc is the way back of an undirected edge.
    bool isReverse = false;
    double load = 0;
    /// This is the most under any one more failure, which is empty if none raises the load. A link
    /// goes by its first edge.
    double worstLoad = 0;
    std::optional<EdgeId> worstFailure;
};

struct LoadOptions {
    enum class Worst { None, OverEdges, OverLinks };

    FailureList failures;
    Worst worst = Worst::None;
};

/// Routes the demands by fixed lengths, with no congestion. At each vertex the traffic splits
/// evenly among the edges that start a shortest way on. Of equally short ways, only those with the
/// fewest edges of length zero count, so no flow loops. The arcs are in the order of their edges.
std::vector<ArcLoad> routeDemands(const Graph& graph, const Demands& demands,
                                  const LoadOptions& options = {}, const Control& control = {});

} // namespace byway
