#pragma once

#include "core/analysis/impact.h"

namespace byway {

/// The best order is looked for among all, for up to this many repairs.
inline constexpr std::size_t kMostRepairsExact = 12;

/// Has an entry for each repair, which is set while it has yet to be made.
using Unrepaired = std::vector<bool>;

struct RepairOrder {
    /// These are the positions of the repairs, in the order to make them.
    std::vector<std::size_t> order;
    /// This is the harm before any repair, and then that which is left after each.
    std::vector<Harm> harms;
    /// Otherwise the order is a heuristic's, and a better one may exist.
    bool isExact = false;
};

/// Finds the order with the least sum, over the steps, of the demand that is still cut, and then of
/// the travel that is still added. `harmsOf` is asked about `mostStates` states at most, or twice
/// `count` if that is more. It is given a control for its own progress. Throws Cancelled.
RepairOrder orderRepairs(
    std::size_t count,
    const std::function<std::vector<Harm>(std::span<const Unrepaired>, const Control&)>& harmsOf,
    std::size_t mostStates, const Control& control = {});

/// Returns how many states of a network with those failures take about `seconds` of one core. It
/// goes by counts alone, so that an order does not depend on the machine's speed.
std::size_t statesWithin(double seconds, const Graph& graph, const FailureList& failures,
                         const ScenarioOptions& options, const Control& control = {});

/// Returns the edges among `failures`, and those of its vertices. Under them, the demand at a
/// failed vertex counts as cut.
FailureList asEdgeFailures(const Graph& graph, const FailureList& failures);

/// Orders repairs that each end some failures, in about `seconds` of one core at most.
RepairOrder orderRepairs(const Graph& graph, std::span<const FailureList> repairs,
                         const ScenarioOptions& options = {}, double seconds = 60,
                         const Control& control = {});

} // namespace byway
