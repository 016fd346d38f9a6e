#pragma once

#include "core/oracles/hierarchy/hierarchy.h"
#include "core/paper/products/choice.h"
#include "core/paper/tables/tuning.h"
#include "core/routing/router.h"

#include <limits>

namespace byway {

/// Describes all the queries that an oracle will be asked.
struct Workload {
    std::size_t queries = 1;
    /// They start from this many different vertices.
    std::size_t sources = 1;
    /// Only the hierarchy takes a query with several failures.
    bool hasSeveralFailures = false;
    /// An oracle that has keys to show is worth this many more seconds than the quickest way.
    double patience = 0.1;
};

struct BuildOptions {
    /// By default the graph's size and the memory budget decide.
    std::optional<Method> builder;
    /// The same seed gives the same oracle at any thread count.
    Seed seed = 1;
    /// The default is all cores.
    std::optional<int> threads;
    /// The budget is in bytes. The default is half of the free memory.
    std::optional<std::size_t> memoryBudget;
    /// This has one entry for each vertex. If it is empty, priorities are drawn from the seed.
    Priorities priorities;
    Tuning tuning;
    /// Only the paper's builder uses this. It does not affect the distances.
    Products products = Products::Auto;
    /// If this is set, the runs builder returns at once, and builds each source's row when it is
    /// asked for.
    bool onDemand = false;
    /// This applies Observation 1.1 to a builder that has no keys of its own: it asks that oracle
    /// for the values of the paper's tables, and keeps only those.
    bool fast = false;
};

/// Says what an oracle is for, as well as how to build it.
struct OracleRequest : BuildOptions {
    /// If this is given and `builder` is not, the choice is for this work alone, and may be to
    /// search. It goes with `onDemand`.
    std::optional<Workload> work;
    /// The hierarchy builder keeps the order of this one, if only the graph's lengths differ.
    std::optional<Hierarchy> hierarchy;
};

/// Predicts the cost of a build. It comes from counts alone, never from a clock, so it is
/// repeatable.
struct Estimate {
    /// This assumes two cores of a present-day desktop.
    double seconds = 0;
    std::size_t bytes = 0;
    /// The builder cannot take lengths that are this many units long.
    bool isTooFine = false;
};

/// Describes one way to build an oracle. Its functions are given options with a priority for every
/// vertex, a memory budget and the graph's hierarchy.
struct Builder {
    struct Result {
        std::shared_ptr<const Router> router;
        std::optional<ProductUse> products;
    };

    Method method;
    /// `--builder` takes this word, documents store it, and `answered_by` reports it.
    const char* name;
    /// The window lists the builder under this title.
    const char* title;
    std::function<Estimate(const Graph&, const OracleRequest&)> estimate;
    std::function<Result(const std::shared_ptr<const Graph>&, const OracleRequest&, const Control&)>
        build;
    /// A zone counts twice towards this limit.
    std::size_t mostVertices = std::numeric_limits<std::size_t>::max();
    /// A builder that works on demand needs only this much of its estimate to fit the budget.
    std::size_t (*leastBytes)(const Graph&) = nullptr;
    /// A builder that is only for teaching refuses a graph that it estimates to take longer.
    double mostSeconds = std::numeric_limits<double>::infinity();
    /// This gives its year and its published bounds, for the race.
    const char* bounds = "";
    /// Such a builder is only given a graph that NormalizedGraph::fits().
    bool liftsZeros = true;
};

} // namespace byway
