#pragma once

#include "core/analysis/analysis_options.h"
#include "core/analysis/harm.h"
#include "core/graph/query.h"
#include "core/support/control.h"

namespace byway {

using FailureList = std::vector<Failure>;

/// Holds the harm of each of several sets of failures, in the order that they were given.
struct SetHarms : Scope {
    std::vector<Harm> harms;
};

/// No oracle takes several failures, so this searches, but only below them in each source's tree.
SetHarms harmOfSets(const Graph& graph, std::span<const FailureList> sets,
                    const AnalysisOptions& options = {}, const Control& control = {});

/// Describes what one set of failures does to the whole network.
struct Impact : Scope {
    Harm harm;
    /// This demand starts or ends at a failed vertex, and is no part of `harm`.
    Total demandAtFailed = 0;
    /// Each vertex has the harm to the pairs that start or end at it.
    IdVector<VertexId, Harm> byVertex;
};

/// It takes no sample.
Impact impactOf(const Graph& graph, const FailureList& failures,
                const AnalysisOptions& options = {}, const Control& control = {});

/// Lists the vertices that have not failed, and have lost their path to or from the largest
/// strongly connected part that is left of their component.
std::vector<VertexId> cutOffBy(const Graph& graph, const FailureList& failures,
                               const Control& control = {});

} // namespace byway
