#pragma once

#include "core/graph/network.h"
#include "core/graph/query.h"

#include <memory>

namespace byway {

/// What the oracle is timed against: the fastest plain searches that we know how to write, each
/// reusing its memory from one query to the next. For one thread at a time.
class Baselines {
public:
    explicit Baselines(const Graph& graph);
    ~Baselines();

    /// Boost's dijkstra_shortest_paths_no_color_map on a CSR graph, stopping at the target.
    Distance dijkstra(const SingleFailure& query);
    Distance bidirectional(const SingleFailure& query);
    /// That Dijkstra from every vertex, to the end. Returns a checksum.
    std::uint64_t allPairs();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace byway
