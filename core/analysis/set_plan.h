#pragma once

#include "core/analysis/impact.h"

namespace byway {

/// Says how the harm of some sets of failures is to be found.
struct SetPlan {
    /// This is empty if the plan is to search.
    std::optional<Hierarchy> hierarchy;
    /// This is a prediction for one core, from counts alone.
    double seconds = 0;
};

/// Chooses as ScenarioOptions::answerer says. The plan may refer to `graph`.
SetPlan planSets(const Graph& graph, std::span<const FailureList> sets,
                 const ScenarioOptions& options, const Control& control);

/// Returns the plan by the hierarchy for that many sets, if the graph suits one, it fits in memory,
/// and it takes less than `mostSeconds`. It may refer to `graph`.
std::optional<SetPlan> planByHierarchy(const Graph& graph, std::size_t setCount,
                                       const ScenarioOptions& options, double mostSeconds,
                                       const Control& control);

} // namespace byway
