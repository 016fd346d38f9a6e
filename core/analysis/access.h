#pragma once

#include "core/graph/graph.h"
#include "core/graph/query.h"
#include "core/support/control.h"

namespace byway {

struct NearestSite {
    VertexId site{};
    /// This is in the weights that were given, also where the graph is reweighted.
    Length distance = 0;

    bool operator==(const NearestSite&) const = default;
};

/// Finds the way from each vertex to its nearest site, by one search back from all of them. A
/// vertex that has failed, or reaches no site, gets nothing, and a failed site serves nobody.
/// Throws std::out_of_range for an id that is not in the graph, or Cancelled.
IdVector<VertexId, std::optional<NearestSite>> nearestSites(const Graph& graph,
                                                            std::span<const VertexId> sites,
                                                            std::span<const Failure> failures = {},
                                                            const Control& control = {});

} // namespace byway
