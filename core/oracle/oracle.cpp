#include "core/oracle/oracle.h"

#include "core/oracle/explain.h"
#include "core/oracle/path_report.h"

#include <stdexcept>

namespace byway {
namespace {

/// Checks the ids. Is one of the ends the failure?
bool failsAnEnd(const Graph& graph, VertexId source, VertexId target,
                std::optional<Failure> failure) {
    const auto* vertex = failure ? std::get_if<VertexId>(&*failure) : nullptr;
    const auto* edge = failure ? std::get_if<EdgeId>(&*failure) : nullptr;
    const std::size_t n = graph.vertexCount();
    if (index(source) >= n || index(target) >= n || (vertex && index(*vertex) >= n) ||
        (edge && index(*edge) >= graph.edgeCount()))
        throw std::out_of_range("the graph has no such vertex or edge");
    return vertex && (*vertex == source || *vertex == target);
}

} // namespace

Distance Oracle::distance(VertexId source, VertexId target, std::optional<Failure> failure) const {
    const OracleParts& parts = *parts_;
    if (failsAnEnd(*parts.graph, source, target, failure))
        return std::nullopt;
    const VertexId end = parts.network.arrival(source, target);
    const auto fault = failure ? parts.faultOn(source, end, *failure) : std::nullopt;
    return parts.network.unliftDistance(fault ? parts.tables.distance(source, end, *fault)
                                              : parts.paths.distance(source, end));
}

std::optional<Path> Oracle::path(VertexId source, VertexId target,
                                 std::optional<Failure> failure) const {
    if (!distance(source, target, failure))
        return std::nullopt;
    const VertexId end = parts_->network.arrival(source, target);
    std::optional<Detour> detour;
    if (const auto fault = failure ? parts_->faultOn(source, end, *failure) : std::nullopt)
        detour = findDetour(parts_->tables, source, end, *fault);
    return reportPath(*parts_, source, end, detour).path;
}

Explanation Oracle::explain(VertexId source, VertexId target,
                            std::optional<Failure> failure) const {
    Explanation result;
    result.query = {source, target, {}};
    if (failure)
        result.query.failures.push_back(*failure);
    result.answeredBy = builder();
    result.levels = levels();
    result.intact = path(source, target);
    if (result.intact)
        result.keyVertices = keyVertices(result.intact->vertices, parts_->priorities);

    const bool endFailed = failsAnEnd(graph(), source, target, failure);
    if (const auto plain = plainCase(result.query, result.intact)) {
        result.queryCase = *plain;
        result.replacement = endFailed ? std::nullopt : result.intact;
    } else {
        explainDetour(*parts_, result);
    }
    return result;
}

const Graph& Oracle::graph() const {
    return *parts_->graph;
}

Method Oracle::builder() const {
    return Method::Ren;
}

std::vector<Level> Oracle::levels() const {
    std::vector<Level> levels = parts_->ladder->levels;
    for (Level& level : levels)
        level.radius = parts_->network.unlift(level.radius - 1) + 1;
    return levels;
}

std::size_t Oracle::bytes() const {
    const std::optional<Ladder>& ladder = parts_->ladder;
    return parts_->paths.bytes() + parts_->tables.bytes() +
           (ladder ? ladder->samples.bytes() + ladder->provenance.bytes() : 0);
}

} // namespace byway
