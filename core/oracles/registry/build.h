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
        WeightsTooFine,
        /// The graph does not suit the hierarchy.
        NoSmallSeparators,
        /// It does not suit the runs builder, so another was chosen.
        TooManyRuns,
        /// See OracleRequest::work.
        QuickestForWork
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

/// These do the same for some given work, or on a hierarchy that has already been made.
BuildPlan planBuildFor(const Graph& graph, const OracleRequest& request);
Build buildOracleFor(std::shared_ptr<const Graph> graph, const OracleRequest& request,
                     const Control& control = {});

Workload workloadOf(const Graph& graph, std::span<const Query> queries);

} // namespace byway
