#pragma once

#include "core/analysis/demands.h"
#include "core/analysis/harm.h"
#include "core/graph/query.h"
#include "core/support/control.h"
#include "core/support/random.h"

namespace byway {

/// Describes what one failure does. A link goes by its first edge.
struct Damage : Harm {
    Failure element;
};

struct RankingOptions {
    Demands demands;
    /// If this is set, links are ranked too: every edge between two vertices, failed together.
    bool links = false;
    /// This asks for an estimate, from at most this many sources, drawn by the seed.
    std::optional<std::size_t> sample;
    Seed seed = 1;
};

struct WeakPoints : Scope {
    /// Each list is sorted worst first: by demand cut, then by added travel, then by id.
    std::vector<Damage> vertices;
    std::vector<Damage> edges;
    std::vector<Damage> links;
};

/// Ranks every single failure, in one sweep over the rows of the runs oracle, none of which it
/// keeps. On a large graph it calls `onEstimate` from time to time, with the ranking so far.
///
/// Throws Cancelled, and std::overflow_error where planBuild() would say WeightsTooLarge.
WeakPoints findWeakPoints(const Graph& graph, const RankingOptions& options = {},
                          const Control& control = {},
                          const std::function<void(WeakPoints)>& onEstimate = {});

} // namespace byway
