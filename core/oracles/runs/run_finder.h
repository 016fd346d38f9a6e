#pragma once

#include "core/oracles/runs/run.h"
#include "core/support/control.h"

namespace byway {

/// Fails each vertex of `tree` but the root, from the last rank to the first, and passes the result
/// to `visit`. The runs last only as long as that call.
///
/// It runs Dijkstra on excess over the arcs outside the tree. Settling a vertex settles all that is
/// left of its subtree, so the work follows the number of runs, and not of vertices.
void forEachFailedVertex(const SourceTree& tree, const Control& control,
                         const std::function<void(const FailedVertex&)>& visit);

/// Counts the runs that this search finds, until there are more than `most`. Those that the
/// vertices of a chain share count once.
std::size_t countRuns(const SourceTree& tree, double most, const Control& control);

} // namespace byway
