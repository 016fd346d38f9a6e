#pragma once

#include "core/graph/ids.h"
#include "core/graph/length.h"

#include <span>
#include <vector>

namespace byway {

struct Edge {
    VertexId tail{};
    VertexId head{};
    Length weight = 1;
    bool directed = true;

    bool leads(VertexId from, VertexId to) const {
        return (tail == from && head == to) || (!directed && tail == to && head == from);
    }
    bool operator==(const Edge&) const = default;
};

/// Holds an immutable mixed multigraph. Loops, parallel edges and zero weights are all allowed.
class Graph {
public:
    Graph() = default;

    /// A path may start or end at one of `zones`, but never passes through one.
    /// Throws std::invalid_argument for an unknown vertex, a negative weight, or weights so large
    /// that a path could exceed kLongestPath.
    Graph(std::size_t vertexCount, std::vector<Edge> edges, std::span<const VertexId> zones = {});
    /// This is for reweighted(). The edges already have their new weights, from tail to head.
    Graph(std::size_t vertexCount, std::vector<Edge> edges, std::span<const VertexId> zones,
          IdVector<VertexId, Length> potentials);

    std::size_t vertexCount() const { return zone_.size(); }
    std::size_t edgeCount() const { return edges_.size(); }
    auto vertexIds() const { return firstIds<VertexId>(vertexCount()); }
    auto edgeIds() const { return firstIds<EdgeId>(edgeCount()); }

    const Edge& edge(EdgeId id) const { return edges_[index(id)]; }
    std::span<const Edge> edges() const { return edges_; }
    bool isZone(VertexId vertex) const { return zone_[vertex]; }
    std::vector<VertexId> zones() const;

    /// In a graph from reweighted(), the way back along an
    /// undirected edge has a weight of its own, and a path from `from` to `to` is as long as
    /// ownLength() says, in the weights that were given.
    bool isReweighted() const { return !potentials_.empty(); }
    Length weightFrom(EdgeId id, VertexId from) const {
        const Edge& given = edge(id);
        return from == given.tail ? given.weight
                                  : given.weight + 2 * ownLength(0, given.tail, given.head);
    }
    Length ownLength(Length length, VertexId from, VertexId to) const {
        return isReweighted() ? length - potentials_[from] + potentials_[to] : length;
    }
    Length ownWeight(EdgeId id) const {
        return ownLength(edge(id).weight, edge(id).tail, edge(id).head);
    }
    const IdVector<VertexId, Length>& potentials() const { return potentials_; }

    /// Returns an upper bound on the length of every simple path.
    Length pathBound() const { return pathBound_; }

    bool operator==(const Graph&) const = default;

private:
    std::vector<Edge> edges_;
    IdVector<VertexId, bool> zone_;
    IdVector<VertexId, Length> potentials_;
    Length pathBound_ = 0;
};

/// Returns whether the two edges join the same vertices in opposite directions.
inline bool areOpposite(const Edge& a, const Edge& b) {
    return a.directed && b.directed && a.tail == b.head && a.head == b.tail && a.tail != a.head;
}
/// Returns the reverse arc of `edge`: the nearest in weight, if there are several.
std::optional<EdgeId> oppositeOf(const Graph& graph, EdgeId edge);

} // namespace byway
