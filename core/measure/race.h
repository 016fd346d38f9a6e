#pragma once

#include "core/oracles/registry/build.h"

namespace byway {

/// Holds what one builder did on one graph.
struct RaceEntry {
    Method builder = Method::Ren;
    /// Observation 1.1 was applied to it.
    bool isFast = false;
    /// Its method is Search if the builder was skipped, and then nothing was measured.
    BuildPlan plan;

    double buildSeconds = 0;
    std::size_t bytes = 0;
    double queryNanoseconds = 0;
    /// This many random queries were compared with search, in distance and path.
    std::size_t checked = 0;
    std::size_t wrong = 0;
};

struct RaceRound {
    std::size_t vertices = 0;
    /// This is the time of a bidirectional search, on the same queries.
    double searchNanoseconds = 0;
    /// Every round has the same entries, in the same order.
    std::vector<RaceEntry> entries;
};

/// A builder is skipped if it estimates that it would take more seconds than this.
inline constexpr double kLongestRaceBuild = 8;

/// Runs every builder, and Grandoni and Vassilevska Williams's again with Observation 1.1.
RaceRound race(const std::shared_ptr<const Graph>& graph, BuildOptions options,
               const Control& control = {});

/// Returns the sizes to race at, which double up to `vertices`.
std::vector<std::size_t> raceSizes(std::size_t vertices);
/// Returns the part of `graph` on the first vertices that a breadth-first search meets.
std::shared_ptr<const Graph> partOf(const std::shared_ptr<const Graph>& graph,
                                    std::size_t vertices);

} // namespace byway
