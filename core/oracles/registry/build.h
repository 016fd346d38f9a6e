#pragma once

#include "core/routing/builder.h"
#include "core/routing/oracle.h"

#include <map>

namespace byway {

/// Records which builder is to run, and why.
struct BuildPlan {
    enum class Reason {
        Requested,
        SmallEnough,
        TooSlowForRen,
        TooLarge,
        WeightsTooLarge,
        AllocationFailed,
        TooSlow,
        WeightsTooFine
    };

    Method method = Method::Search;
    Reason reason = Reason::Requested;
    /// This is for the builder that was chosen, or for the one that was rejected.
    Estimate estimate;
    std::size_t memoryBudget = 0;
};

struct Build {
    BuildPlan plan;
    /// This is empty if the plan is to search.
    std::optional<Oracle> oracle;
    double seconds = 0;
    std::map<Phase, double> phaseSeconds;
    /// Only the paper's builder sets this.
    std::optional<ProductUse> products;
};

BuildPlan planBuild(const Graph& graph, const BuildOptions& options);

/// Builds what planBuild() chooses: never more than the budget allows. Throws Cancelled if asked
/// to stop, and std::invalid_argument if the priorities do not fit the graph.
Build buildOracle(std::shared_ptr<const Graph> graph, const BuildOptions& options = {},
                  const Control& control = {});

} // namespace byway
