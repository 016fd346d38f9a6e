#pragma once

#include "core/analysis/harm.h"
#include "core/analysis/scenario_options.h"
#include "core/graph/query.h"
#include "core/support/control.h"

namespace byway {

using FailureList = std::vector<Failure>;

/// Holds the harm of each of several sets of failures, in the order that they were given.
struct SetHarms : SampleTotals {
    std::vector<Harm> harms;
};

/// Sweeps the hierarchy or searches below the failures, whichever is quicker.
SetHarms harmOfSets(const Graph& graph, std::span<const FailureList> sets,
                    const AnalysisOptions& options = {}, const Control& control = {});

/// Holds a pair whose distance a failure changes, with its demand.
struct AffectedDemand : AffectedPair {
    Volume volume = 0;
};

/// Describes what one set of failures does to the whole network.
struct Impact : SampleTotals {
    Harm harm;
    /// This demand starts or ends at a failed vertex, and is no part of `harm`.
    Total demandAtFailed = 0;
    /// Each vertex has the harm to the pairs that start or end at it.
    IdVector<VertexId, Harm> byVertex;
    /// This many pairs with demand, and this much of it, are still connected but go farther.
    std::uint64_t pairsDetoured = 0;
    Total demandDetoured = 0;
    /// These few lose most: first those that are cut off, by volume, and then by added travel.
    /// Without demands no cut pair is worse than another, so none is listed.
    std::vector<AffectedDemand> hardestHit;
};

/// In an estimate, `byVertex` and `hardestHit` hold only what the sampled sources lose.
Impact impactOf(const Graph& graph, const FailureList& failures,
                const AnalysisOptions& options = {}, const Control& control = {});

/// Does the same where edges are slowed as well. `slowed` must be `graph`, but that some edges are
/// longer; any other throws std::invalid_argument.
Impact impactOfChanges(const Graph& graph, const Graph& slowed, const FailureList& failures,
                       const AnalysisOptions& options = {}, const Control& control = {});

/// These are harmOfSets() and impactOfChanges(), with a say in who answers, and word of who did.
Answered<SetHarms> scenarioHarms(const Graph& graph, std::span<const FailureList> sets,
                                 const ScenarioOptions& options, const Control& control = {});
Answered<Impact> scenarioImpact(const Graph& graph, const Graph& slowed,
                                const FailureList& failures, const ScenarioOptions& options,
                                const Control& control = {});

/// Returns the demand that starts or ends at a failed vertex.
Total demandAtFailed(const Graph& graph, const FailureList& failures, const Demands& demands);

/// Lists the vertices that have not failed, and have lost their path to or from the largest
/// strongly connected part that is left of their component.
std::vector<VertexId> cutOffBy(const Graph& graph, const FailureList& failures,
                               const Control& control = {});

} // namespace byway
