#pragma once

#include "core/graph/path.h"
#include "core/support/control.h"

#include <memory>

namespace byway {

/// Runs Boost.Graph's Dijkstra on "graph minus failures", as the reference and the fallback. Its
/// distances share no code with the oracles', but it breaks ties as they do. Any number of threads
/// may use one Search. It throws std::out_of_range for an id that is not in the graph, and
/// Cancelled if it is asked to stop.
class Search {
public:
    explicit Search(const Graph& graph);

    Distance distance(const Query& query, const Control& control = {}) const;
    std::optional<Path> path(const Query& query, const Control& control = {}) const;
    IdVector<VertexId, Distance> distancesFrom(VertexId source, std::vector<Failure> failures,
                                               const Control& control = {}) const;

private:
    struct Data;
    std::shared_ptr<const Data> data_;
};

} // namespace byway
