#pragma once

#include "core/analysis/demands.h"
#include "core/graph/query.h"
#include "core/support/control.h"

namespace byway {

struct CutDemand {
    /// This much demand has a path with nothing failed.
    Total routed = 0;
    /// This much of it has none afterwards, though neither of its ends has failed.
    Total cut = 0;
};

/// Counts what `failures` cut, exactly, with no shortest paths. On a road network that costs a few
/// searches. It gives up after `mostSteps`, as it may where few vertices are strongly connected.
std::optional<CutDemand> countCutDemand(const Graph& graph, std::span<const Failure> failures,
                                        const Demands& demands, std::size_t mostSteps,
                                        const Control& control);

} // namespace byway
