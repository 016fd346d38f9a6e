#pragma once

#include "core/graph/normalized_graph.h"
#include "core/graph/query.h"

#include <memory>

namespace byway {

/// Provides the searches that the oracle is timed against. Each reuses its memory between queries,
/// so only one thread may use it at a time.
class Baselines {
public:
    explicit Baselines(const Graph& graph);
    ~Baselines();

    /// Runs Boost's dijkstra_shortest_paths_no_color_map on a CSR graph, stopping at the target.
    Distance dijkstra(const SingleFailure& query);
    Distance bidirectional(const SingleFailure& query);
    /// Runs the same Dijkstra from every vertex, or every `step`-th, without stopping early.
    /// Returns a checksum.
    std::uint64_t allPairs(std::size_t step = 1);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace byway
