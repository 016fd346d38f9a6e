#pragma once

#include "core/registry/build.h"

namespace byway {

/// Up to `count` distinct random pairs that have a path, each with a failure drawn evenly from the
/// edges and inner vertices of its shortest path.
std::vector<SingleFailure> onPathQueries(const Oracle& oracle, std::size_t count, Seed seed);

/// One oracle and its baselines, timed in one process. Queries are on one thread.
struct Benchmark {
    std::size_t queries = 0;
    double queryNanoseconds = 0;
    double batchQueryNanoseconds = 0;
    double dijkstraNanoseconds = 0;
    double bidirectionalNanoseconds = 0;
    double allPairsSeconds = 0;

    double bestSearchNanoseconds() const {
        return std::min(dijkstraNanoseconds, bidirectionalNanoseconds);
    }
    /// After how many queries a build of `seconds` has paid for itself; nothing if it never does.
    std::optional<double> breakEven(double seconds) const {
        const double saved = bestSearchNanoseconds() - queryNanoseconds;
        return saved > 0 ? std::optional(seconds * 1e9 / saved) : std::nullopt;
    }
};

/// The searches answer `queries` queries; the oracle, so as to outrun the caches, five times as
/// many. Throws std::logic_error if any two disagree.
Benchmark benchmark(const Oracle& oracle, std::size_t queries, Seed seed);

double secondsTakenBy(const std::function<void()>& work);

} // namespace byway
