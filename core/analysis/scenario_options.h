#pragma once

#include "core/analysis/analysis_options.h"
#include "core/oracles/hierarchy/hierarchy.h"
#include "core/paper/tables/explanation.h"

namespace byway {

inline constexpr std::size_t kUsualHardestKept = 12;

/// Says who is to answer an analysis, as well as what it counts. No exact figure depends on that.
struct ScenarioOptions : AnalysisOptions {
    /// Sets of failures go to Method::Search or Method::Hierarchy, by default whichever counts say
    /// is quicker. A graph that does not suit the hierarchy is searched.
    std::optional<Method> answerer;
    /// The order of this is kept, if only the graph's lengths differ.
    std::optional<Hierarchy> hierarchy;
    /// The hierarchy may take this many bytes. The default is half of the free memory.
    std::optional<std::size_t> memoryBudget;
    /// In an estimate of a ranking, this many of the worst of each list are made exact, if the
    /// graph suits the hierarchy.
    std::size_t exactTop = 0;
    /// An impact lists this many of the pairs that lose most.
    std::size_t hardestKept = kUsualHardestKept;
};

template <class Result>
struct Answered : Result {
    Method answeredBy = Method::Search;
};

} // namespace byway
