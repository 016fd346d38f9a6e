#include "core/graph/normalized_graph.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace byway {

Length NormalizedGraph::liftFactor(const Graph& graph) {
    const Length zeros = std::ranges::count_if(graph.edgeIds(), [&](EdgeId id) {
        return graph.edge(id).weight == 0 ||
               (!graph.edge(id).directed && graph.weightFrom(id, graph.edge(id).head) == 0);
    });
    return std::min(zeros, static_cast<Length>(graph.vertexCount())) + 1;
}

bool NormalizedGraph::fits(const Graph& graph) {
    return graph.pathBound() < kLongestPath / liftFactor(graph);
}

NormalizedGraph::NormalizedGraph(const Graph& graph, Zeros zeros)
    : lift_(zeros == Zeros::Lifted ? liftFactor(graph) : 1) {
    if (zeros == Zeros::Lifted && !fits(graph))
        throw std::overflow_error("the weights are too large for the oracle");
    pathBound_ = (graph.pathBound() + 1) * lift_;

    for (const VertexId vertex : graph.vertexIds())
        original_.push_back(vertex);
    arrival_ = original_;
    for (const VertexId vertex : graph.vertexIds()) {
        if (graph.isZone(vertex)) {
            arrival_[vertex] = idAt<VertexId>(original_.size());
            original_.push_back(vertex);
        }
    }

    for (const EdgeId id : graph.edgeIds()) {
        const Edge& edge = graph.edge(id);
        const auto first = idAt<ArcId>(arcs_.size());
        firstArc_.push_back(index(first));
        if (edge.tail == edge.head)
            continue;
        const auto weightFrom = [&](VertexId from) {
            return std::max<Length>(graph.weightFrom(id, from) * lift_,
                                    zeros == Zeros::Lifted ? 1 : 0);
        };
        arcs_.push_back({edge.tail, arrival_[edge.head], weightFrom(edge.tail), id, first});
        if (!edge.directed) {
            const bool split = graph.isZone(edge.tail) || graph.isZone(edge.head);
            const ArcId sharedId = split ? idAt<ArcId>(arcs_.size()) : first;
            arcs_.push_back({edge.head, arrival_[edge.tail], weightFrom(edge.head), id, sharedId});
        }
    }
    firstArc_.push_back(static_cast<std::uint32_t>(arcs_.size()));

    isUndirected_ =
        2 * std::ranges::count_if(arcIds(), [&](ArcId id) { return arcs_[id].sharedId != id; }) ==
        std::ssize(arcs_);
    if (!arcs_.empty())
        leastWeight_ = std::ranges::min(arcs_, {}, &Arc::weight).weight;
    out_ = groupArcs(&Arc::tail, &Arc::head);
    in_ = groupArcs(&Arc::head, &Arc::tail);

    IdVector<VertexId, std::optional<ArcId>> latestInto(vertexCount());
    for (const Neighbour& next : out_.neighbours) {
        const auto earlier = std::exchange(latestInto[next.vertex], next.arc);
        if (earlier && arcs_[*earlier].tail == arcs_[next.arc].tail)
            arcs_[*earlier].hasParallel = arcs_[next.arc].hasParallel = true;
    }
}

Path NormalizedGraph::pathOf(VertexId source, std::span<const ArcId> arcs) const {
    Path path{{}, {}, 0};
    path.vertices.reserve(arcs.size() + 1);
    path.vertices.push_back(source);
    path.edges.reserve(arcs.size());
    for (const ArcId id : arcs) {
        path.vertices.push_back(original(arcs_[id].head));
        path.edges.push_back(arcs_[id].edge);
        path.length += unlift(arcs_[id].weight);
    }
    return path;
}

NormalizedGraph::Adjacency NormalizedGraph::groupArcs(VertexId Arc::* by,
                                                      VertexId Arc::* other) const {
    Adjacency result{std::vector<std::uint32_t>(vertexCount() + 1),
                     std::vector<Neighbour>(arcCount())};
    for (const Arc& arc : arcs_)
        ++result.first[index(arc.*by) + 1];
    std::partial_sum(result.first.begin(), result.first.end(), result.first.begin());

    std::vector<std::uint32_t> next = result.first;
    for (const ArcId id : arcIds()) {
        const Arc& arc = arcs_[id];
        result.neighbours[next[index(arc.*by)]++] = {arc.*other, id, arc.weight};
    }
    for (std::size_t v = 0; v < vertexCount(); ++v)
        std::ranges::sort(result.neighbours.begin() + result.first[v],
                          result.neighbours.begin() + result.first[v + 1], {},
                          [](const Neighbour& n) { return std::pair(n.weight, n.arc); });
    return result;
}

} // namespace byway
