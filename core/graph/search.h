#pragma once

#include "core/graph/path.h"

#include <memory>

namespace byway {

/// Boost.Graph's Dijkstra on "graph minus failures": the reference, and the fallback.
/// It shares no code with the oracle. Any number of threads may use one Search. An id that is not
/// in the graph throws std::out_of_range.
class Search {
public:
    explicit Search(const Graph& graph);

    std::optional<Path> path(const Query& query) const;
    IdVector<VertexId, Distance> distancesFrom(VertexId source,
                                               std::vector<Failure> failures) const;

private:
    struct Data;
    std::shared_ptr<const Data> data_;
};

} // namespace byway
