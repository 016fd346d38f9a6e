#include "core/paper/tables/query_case.h"

namespace byway {

FailureLocation locateFailure(const Explanation& answer, const Priorities& priorities) {
    const Path& path = *answer.intact;
    const Failure failure = answer.query.failures.front();
    const auto* vertex = std::get_if<VertexId>(&failure);
    if (vertex && std::ranges::count(answer.keyVertices, *vertex) != 0)
        return {QueryCase::KeyVertex};

    // The failure follows this position directly.
    const auto tail =
        vertex ? path.positionOf(*vertex) - 1
               : static_cast<std::size_t>(std::ranges::find(path.edges, std::get<EdgeId>(failure)) -
                                          path.edges.begin());
    const auto covers = [&](VertexId end, std::span<const VertexId> stretch) {
        return std::ranges::all_of(stretch,
                                   [&](VertexId x) { return priorities[x] <= priorities[end]; });
    };
    if (covers(path.vertices.front(), std::span(path.vertices).first(tail + 1)))
        return {QueryCase::CoveredBySource};
    if (covers(path.vertices.back(), std::span(path.vertices).subspan(tail + 1)))
        return {QueryCase::CoveredByTarget};
    const auto next = std::ranges::upper_bound(answer.keyVertices, tail, {},
                                               [&](VertexId key) { return path.positionOf(key); });
    return {QueryCase::ThreeTerms, path.positionOf(*std::prev(next)), path.positionOf(*next)};
}

} // namespace byway
