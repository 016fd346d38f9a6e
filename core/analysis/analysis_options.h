#pragma once

#include "core/analysis/demands.h"
#include "core/support/random.h"

namespace byway {

/// Up to this many vertices, `allPairs` costs under a second.
inline constexpr std::size_t kLargestWithAllPairs = 1000;

/// Says what an analysis counts. Each throws Cancelled if it is asked to stop, and
/// std::out_of_range for an id that is not in the graph.
struct AnalysisOptions {
    Demands demands;
    /// If this is set, links are taken too: every edge between two vertices, failed together.
    bool links = false;
    /// This asks for an estimate, from at most this many sources, drawn by the seed.
    std::optional<std::size_t> sample;
    Seed seed = 1;
    /// Only the sources that have demand are visited, unless this asks for the figures of all pairs
    /// too.
    bool allPairs = false;
};

} // namespace byway
