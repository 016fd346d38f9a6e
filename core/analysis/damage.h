#pragma once

#include "core/analysis/harm.h"
#include "core/analysis/scenario_options.h"
#include "core/graph/query.h"
#include "core/support/control.h"

namespace byway {

/// Describes what one failure does. A link goes by its first edge.
struct RankedFailure : Harm {
    Failure element;
};

struct WeakPoints : SampleTotals {
    /// Each list is sorted worst first: by demand cut, then by added travel, then by id.
    std::vector<RankedFailure> vertices;
    std::vector<RankedFailure> edges;
    std::vector<RankedFailure> links;
};

/// Ranks every single failure, in one sweep over the rows of the runs oracle, none of which it
/// keeps. On a large graph it calls `onEstimate` from time to time, with the ranking so far. Where
/// the rows would have too many runs, the hierarchy takes each failure in turn instead.
WeakPoints findWeakPoints(const Graph& graph, const AnalysisOptions& options = {},
                          const Control& control = {},
                          const std::function<void(WeakPoints)>& onEstimate = {});

/// Gives the same figures by a search below each failure, as a reference. It is several times
/// slower.
WeakPoints findWeakPointsBySearch(const Graph& graph, const AnalysisOptions& options = {},
                                  const Control& control = {},
                                  const std::function<void(WeakPoints)>& onEstimate = {});

struct FailureRanking : Answered<WeakPoints> {
    /// In an estimate, the hierarchy has counted these vertices and edges over every source, and
    /// these links; see ScenarioOptions::exactTop.
    FailureSet exactElements;
    FailureSet exactLinks;
};

/// Is findWeakPoints() or, if the answerer is Method::Search, findWeakPointsBySearch().
FailureRanking rankFailures(const Graph& graph, const ScenarioOptions& options,
                            const Control& control = {},
                            const std::function<void(FailureRanking)>& onEstimate = {});

} // namespace byway
