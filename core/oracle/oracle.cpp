#include "core/oracle/oracle.h"

#include "core/oracle/batch.h"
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
    const auto without = [&](auto fault, VertexId head) {
        parts.tables.prefetch(source, end, head);
        return parts.tables.distance(source, end, fault);
    };
    if (const auto* vertex = failure ? std::get_if<VertexId>(&*failure) : nullptr)
        return parts.network.unliftDistance(without(*vertex, *vertex));
    // At most one arc of an edge is on the path, and the other changes nothing.
    Length length = parts.paths.distance(source, end);
    if (failure)
        for (const ArcId arc : parts.network.arcsOf(std::get<EdgeId>(*failure)))
            length = std::max(length, without(arc, parts.network.arc(arc).head));
    return parts.network.unliftDistance(length);
}

void Oracle::distances(std::span<const SingleFailure> queries, std::span<Distance> answers) const {
    if (queries.size() != answers.size())
        throw std::invalid_argument("there must be room for one answer to each query");
    for (const SingleFailure& query : queries)
        failsAnEnd(graph(), query.source, query.target, query.failure);
    answerBatch(*parts_, queries, answers);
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
    result.isCertified = isCertified();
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
    return parts_->ladder ? Method::Ren : Method::Direct;
}

std::vector<Level> Oracle::levels() const {
    return parts_->ladder ? inGraphUnits(parts_->network, parts_->ladder->levels)
                          : std::vector<Level>{};
}

bool Oracle::isCertified() const {
    return !parts_->ladder || parts_->plan.certifies();
}

OracleSize Oracle::size() const {
    const std::optional<Ladder>& ladder = parts_->ladder;
    const std::size_t keys = parts_->tables.keyIndex().bytes();
    return {parts_->paths.bytes(), keys, parts_->tables.bytes() - keys,
            ladder ? ladder->provenance.bytes() : 0, ladder ? ladder->samples.bytes() : 0};
}

std::size_t Oracle::bytes() const {
    const auto [trees, keys, values, witnesses, samples] = size();
    return trees + keys + values + witnesses + samples;
}

} // namespace byway
