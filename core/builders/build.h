#pragma once

#include "core/oracle/oracle.h"
#include "core/oracle/priorities.h"
#include "core/oracle/tuning.h"
#include "core/products/choice.h"
#include "core/support/control.h"

#include <map>

namespace byway {

struct BuildOptions {
    /// Chosen from the graph's size and the memory budget, if not given.
    std::optional<Method> builder;
    /// The same seed gives the same oracle at any thread count.
    Seed seed = 1;
    /// All cores, if not given.
    std::optional<int> threads;
    /// In bytes. Half of what is free, if not given.
    std::optional<std::size_t> memoryBudget;
    /// One for each vertex. Drawn from the seed, if empty.
    Priorities priorities;
    Tuning tuning;
    /// For the paper's builder. Distances are the same whichever it is.
    Products products = Products::Auto;
};

/// What a build would cost. It comes from counts alone, never from a clock, so it is repeatable.
struct Estimate {
    /// On two cores of a present-day desktop.
    double seconds = 0;
    std::size_t bytes = 0;
};

/// Which builder is to run, and why.
struct BuildPlan {
    enum class Reason {
        Requested,
        SmallEnough,
        TooSlowForRen,
        TooLarge,
        WeightsTooLarge,
        AllocationFailed
    };

    Method method = Method::Search;
    Reason reason = Reason::Requested;
    /// For the builder that was chosen, or for the one that was turned down.
    Estimate estimate;
    std::size_t memoryBudget = 0;
};

struct Build {
    BuildPlan plan;
    /// Nothing where the plan is to search.
    std::optional<Oracle> oracle;
    double seconds = 0;
    std::map<Phase, double> phaseSeconds;
    /// Only from the paper's builder.
    std::optional<ProductUse> products;
};

BuildPlan planBuild(const Graph& graph, const BuildOptions& options);

/// Builds what planBuild() chooses: never more than the budget allows. Throws Cancelled if asked
/// to stop, and std::invalid_argument if the priorities do not fit the graph.
Build buildOracle(std::shared_ptr<const Graph> graph, const BuildOptions& options = {},
                  const Control& control = {});

} // namespace byway
