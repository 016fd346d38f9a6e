#include "core/graph/path.h"

namespace byway {

bool Path::contains(Failure element) const {
    if (const auto* vertex = std::get_if<VertexId>(&element))
        return std::ranges::find(vertices, *vertex) != vertices.end();
    return std::ranges::find(edges, std::get<EdgeId>(element)) != edges.end();
}

bool Path::containsAny(const FailureSet& failures) const {
    const auto isFailed = [&](Failure element) { return failures.contains(element); };
    return std::ranges::any_of(vertices, isFailed) || std::ranges::any_of(edges, isFailed);
}

Path stretchOf(const Graph& graph, const Path& path, std::size_t first, std::size_t last) {
    Path stretch{{path.vertices.data() + first, path.vertices.data() + last + 1},
                 {path.edges.data() + first, path.edges.data() + last},
                 0};
    for (std::size_t i = 0; i < stretch.edges.size(); ++i)
        stretch.length += graph.weightFrom(stretch.edges[i], stretch.vertices[i]);
    return stretch;
}

bool isSingleFailure(const Graph& graph, std::span<const Failure> failures) {
    const auto* first = failures.size() == 2 ? std::get_if<EdgeId>(&failures.front()) : nullptr;
    const auto* second = first ? std::get_if<EdgeId>(&failures.back()) : nullptr;
    return failures.size() <= 1 || (second && areOpposite(graph.edge(*first), graph.edge(*second)));
}

Path joined(Path first, const Path& second) {
    first.vertices.insert(first.vertices.end(), second.vertices.begin() + 1, second.vertices.end());
    first.edges.insert(first.edges.end(), second.edges.begin(), second.edges.end());
    first.length += second.length;
    return first;
}

bool isValidPath(const Graph& graph, const Query& query, const Path& path) {
    if (path.vertices.size() != path.edges.size() + 1 || path.vertices.front() != query.source ||
        path.vertices.back() != query.target)
        return false;
    if (path.containsAny(FailureSet(query.failures)))
        return false;

    Length length = 0;
    for (std::size_t i = 0; i < path.edges.size(); ++i) {
        const Edge& edge = graph.edge(path.edges[i]);
        if (!edge.leads(path.vertices[i], path.vertices[i + 1]) ||
            (i > 0 && graph.isZone(path.vertices[i])))
            return false;
        length += graph.weightFrom(path.edges[i], path.vertices[i]);
    }
    std::vector<VertexId> sorted = path.vertices;
    std::ranges::sort(sorted);
    return length == path.length && std::ranges::adjacent_find(sorted) == sorted.end();
}

} // namespace byway
