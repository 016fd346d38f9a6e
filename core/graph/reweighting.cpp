#include "core/graph/reweighting.h"

#include <algorithm>
#include <utility>

namespace byway {
namespace {

struct Improvement {
    VertexId from{};
    EdgeId edge{};
};
using Improvements = IdVector<VertexId, std::optional<Improvement>>;

/// A cycle among the edges that last improved each vertex is always a negative one.
void throwIfCyclic(const Improvements& last) {
    IdVector<VertexId, std::optional<VertexId>> walkedFrom(last.size());
    for (const VertexId start : firstIds<VertexId>(last.size())) {
        VertexId at = start;
        for (; last[at] && !walkedFrom[at]; at = last[at]->from)
            walkedFrom[at] = start;
        if (walkedFrom[at] != start)
            continue;
        std::vector<VertexId> vertices;
        std::vector<EdgeId> edges;
        for (VertexId v = at; vertices.empty() || v != at; v = last[v]->from) {
            vertices.push_back(last[v]->from);
            edges.push_back(last[v]->edge);
        }
        throw NegativeCycle({vertices.rbegin(), vertices.rend()}, {edges.rbegin(), edges.rend()});
    }
}

/// Runs Bellman and Ford's algorithm from every vertex at once. Boost.Graph's would take all its n
/// rounds to notice a cycle, and would not say where it is.
IdVector<VertexId, Length> potentialsOf(std::size_t vertexCount, std::span<const Edge> edges) {
    IdVector<VertexId, Length> potential(vertexCount, 0);
    Improvements last(vertexCount);
    for (bool isImproved = true; std::exchange(isImproved, false); throwIfCyclic(last)) {
        const auto relax = [&](VertexId from, VertexId to, EdgeId id) {
            if (const Length reach = potential[from] + edges[index(id)].weight;
                reach < potential[to]) {
                if (reach < -2 * kLongestPath) {
                    throwIfCyclic(last);
                    throw std::invalid_argument("the weights are too large to add up exactly");
                }
                potential[to] = reach;
                last[to] = {from, id};
                isImproved = true;
            }
        };
        for (const EdgeId id : firstIds<EdgeId>(edges.size())) {
            const Edge& edge = edges[index(id)];
            relax(edge.tail, edge.head, id);
            if (!edge.directed)
                relax(edge.head, edge.tail, id);
        }
    }
    return potential;
}

} // namespace

Graph reweighted(std::size_t vertexCount, std::vector<Edge> edges,
                 std::span<const VertexId> zones) {
    if (std::ranges::none_of(edges, [](const Edge& edge) { return edge.weight < 0; }))
        return {vertexCount, std::move(edges), zones};
    for (const Edge& edge : edges)
        if (index(std::max(edge.tail, edge.head)) >= vertexCount || edge.weight < -kLongestPath ||
            edge.weight > kLongestPath)
            throw std::invalid_argument("an edge has an unknown end, or too large a weight");
    IdVector<VertexId, Length> potentials = potentialsOf(vertexCount, edges);
    for (Edge& edge : edges)
        edge.weight += potentials[edge.tail] - potentials[edge.head];
    return {vertexCount, std::move(edges), zones, std::move(potentials)};
}

} // namespace byway
