#pragma once

#include "core/registry/build.h"

namespace byway {

/// Returns a query that an uncertified oracle gets wrong: from the first source that has any, the
/// one with the shortest true path, since longer ones are often wrong only by building on it.
std::optional<Query> findWrongAnswer(const Oracle& oracle, const Control& control = {});

/// Returns the share of random queries that are wrong, with certification off and both sampling
/// rates at `factor` times the usual.
double wrongShare(const std::shared_ptr<const Graph>& graph, BuildOptions options, double factor,
                  const Control& control = {});

/// Holds the seconds to preprocess and then answer kRaceQueries, on a square two-way grid.
struct RaceResult {
    std::size_t vertices = 0;
    /// This is empty where the builder was skipped as too slow.
    std::optional<double> ren;
    double direct = 0;
    double dijkstra = 0;
};
inline constexpr std::size_t kRaceQueries = 10'000;
RaceResult race(std::size_t side, bool withRen, const Control& control = {});

} // namespace byway
