#include "core/graph/graph.h"

#include <algorithm>
#include <stdexcept>

namespace byway {

Graph::Graph(std::size_t vertexCount, std::vector<Edge> edges, std::span<const VertexId> zones)
    : Graph(vertexCount, std::move(edges), zones, {}) {}

Graph::Graph(std::size_t vertexCount, std::vector<Edge> edges, std::span<const VertexId> zones,
             IdVector<VertexId, Length> potentials)
    : edges_(std::move(edges)), zone_(vertexCount, false), potentials_(std::move(potentials)) {
    const auto require = [vertexCount](VertexId vertex) {
        if (index(vertex) >= vertexCount)
            throw std::invalid_argument("the graph has no such vertex");
    };
    for (const VertexId zone : zones) {
        require(zone);
        zone_[zone] = true;
    }

    // A simple path leaves each vertex at most once.
    IdVector<VertexId, Length> heaviestExit(vertexCount, 0);
    for (const Edge& edge : edges_) {
        require(edge.tail);
        require(edge.head);
        if (edge.weight < 0)
            throw std::invalid_argument("an edge has a negative weight");
        heaviestExit[edge.tail] = std::max(heaviestExit[edge.tail], edge.weight);
        if (!edge.directed)
            heaviestExit[edge.head] =
                std::max(heaviestExit[edge.head],
                         weightFrom(idAt<EdgeId>(&edge - edges_.data()), edge.head));
    }
    for (const Length weight : heaviestExit) {
        if (weight > kLongestPath - pathBound_)
            throw std::invalid_argument("the weights are too large to add up exactly");
        pathBound_ += weight;
    }
}

std::optional<EdgeId> oppositeOf(const Graph& graph, EdgeId edge) {
    const auto gap = [&](EdgeId other) {
        return std::abs(graph.ownWeight(other) - graph.ownWeight(edge));
    };
    std::optional<EdgeId> nearest;
    for (const EdgeId other : graph.edgeIds())
        if (areOpposite(graph.edge(edge), graph.edge(other)) &&
            (!nearest || gap(other) < gap(*nearest)))
            nearest = other;
    return nearest;
}

std::vector<VertexId> Graph::zones() const {
    std::vector<VertexId> found;
    std::ranges::copy_if(vertexIds(), std::back_inserter(found),
                         [this](VertexId v) { return isZone(v); });
    return found;
}

} // namespace byway
