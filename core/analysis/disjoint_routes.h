#pragma once

#include "core/graph/path.h"
#include "core/support/control.h"

namespace byway {

/// Says what no two routes may share. A link is every edge between two vertices. Routes that share
/// no vertex but their ends share no link either.
enum class Disjoint { Links, Vertices };

struct DisjointRoutes {
    /// There are as many as were asked for, or as exist, with the least total length. The shortest
    /// comes first. Lengths are in the weights that were given.
    std::vector<Path> routes;
    /// No more routes than this exist. So `cut` has this many links or vertices.
    std::size_t mostRoutes = 0;
    /// Failing these separates the ends. A link is there as its edges that lead towards the target.
    std::vector<Failure> cut;
};

/// Solves a minimum-cost flow, in the graph without the query's failures. Throws
/// std::invalid_argument if the ends are the same, std::out_of_range for an id that is not in the
/// graph, or Cancelled.
DisjointRoutes findDisjointRoutes(const Graph& graph, const Query& query,
                                  Disjoint disjoint = Disjoint::Links, std::size_t count = 2,
                                  const Control& control = {});

} // namespace byway
