#pragma once

#include "core/analysis/impact.h"

namespace byway {

/// Holds the worst pairs of links, worst first, and their harms in the same order.
struct LinkPairs : SetHarms {
    /// Each link goes by its first edge.
    std::vector<std::array<EdgeId, 2>> pairs;
};

/// Finds the `top` worst of all pairs of links. Two failures are one failure in the graph without
/// the other, so this takes one sweep for each link.
LinkPairs worstLinkPairs(const Graph& graph, std::size_t top, const AnalysisOptions& options = {},
                         const Control& control = {});

/// Estimates how long that takes on two cores, from counts alone.
double linkPairSeconds(const Graph& graph, const AnalysisOptions& options);

} // namespace byway
