#pragma once

#include "core/oracles/registry/build.h"

namespace byway {

/// Returns up to `count` distinct random pairs that have a path, each with a failure drawn evenly
/// from the edges and inner vertices of its shortest path.
std::vector<SingleFailure> onPathQueries(const Oracle& oracle, std::size_t count, Seed seed);

/// Holds the timings of one oracle and its baselines, in one process. Queries run on one thread.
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
    /// Returns how many queries repay a build of `seconds`, or nothing if no number does.
    std::optional<double> breakEven(double seconds) const {
        const double saved = bestSearchNanoseconds() - queryNanoseconds;
        return saved > 0 ? std::optional(seconds * 1e9 / saved) : std::nullopt;
    }
};

/// The searches answer `queries` queries; the oracle answers five times as many, to exceed the
/// caches. Throws std::logic_error if any two disagree.
Benchmark benchmark(const Oracle& oracle, std::size_t queries, Seed seed);

double secondsTakenBy(const std::function<void()>& work);

} // namespace byway
