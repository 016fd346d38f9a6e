#include "core/graph/derived_graphs.h"

#include <stdexcept>

namespace byway {
namespace {

Graph withEdgesChanged(const Graph& graph, IdVector<VertexId, Length> potentials, auto change) {
    std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
    for (const EdgeId id : graph.edgeIds())
        change(id, edges[index(id)]);
    return {graph.vertexCount(), std::move(edges), graph.zones(), std::move(potentials)};
}

} // namespace

Graph reversedGraph(const Graph& graph) {
    IdVector<VertexId, Length> potentials = graph.potentials();
    std::ranges::transform(potentials, potentials.begin(), std::negate());
    return withEdgesChanged(graph, std::move(potentials),
                            [](EdgeId, Edge& edge) { std::swap(edge.tail, edge.head); });
}

void checkIdsIn(const Graph& graph, std::span<const Failure> elements) {
    for (const Failure element : elements)
        if (numberOf(element) >=
            (std::holds_alternative<EdgeId>(element) ? graph.edgeCount() : graph.vertexCount()))
            throw std::out_of_range("the graph has no such vertex or edge");
}

Graph graphWithout(const Graph& graph, std::span<const Failure> failures) {
    checkIdsIn(graph, failures);
    const FailureSet failed(failures);
    return withEdgesChanged(graph, graph.potentials(), [&](EdgeId id, Edge& edge) {
        if (failed.contains(id) || failed.contains(edge.tail) || failed.contains(edge.head))
            edge.head = edge.tail;
    });
}

} // namespace byway
