#pragma once

#include "core/analysis/bounds.h"
#include "core/analysis/demands.h"
#include "core/support/control.h"
#include "core/support/random.h"

namespace byway {

/// These edges are down together for a share of the time, independently of all others.
struct Outage {
    std::vector<EdgeId> edges;
    double unavailability = 0;
};

/// With up to this many outages that may or may not happen, every figure is exact.
inline constexpr std::size_t kMostOutagesExact = 16;

struct RiskOptions {
    Seed seed = 1;
    /// Past kMostOutagesExact, the bounds are narrowed for about this many visits of a vertex or an
    /// edge. An estimate takes as many again.
    std::size_t steps = 8'000'000;
};

// Both throw std::invalid_argument for an unavailability outside 0 to 1, or an edge that is in two
// outages; std::out_of_range for an id that is not in the graph; or Cancelled.

/// Returns the share of the time that no path leads from `source` to `target`: 1 less their
/// availability, which would hold fewer digits.
Bounds pairUnavailability(const Graph& graph, std::span<const Outage> outages, VertexId source,
                          VertexId target, const RiskOptions& options = {},
                          const Control& control = {});

/// Returns how much of the demand that has a path is cut off, on average over time.
Bounds expectedDemandCut(const Graph& graph, std::span<const Outage> outages,
                         const Demands& demands = {}, const RiskOptions& options = {},
                         const Control& control = {});

} // namespace byway
