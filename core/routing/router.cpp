#include "core/routing/router.h"

namespace byway {
namespace {

/// Returns the case of a query that the intact path settles, or nothing if it needs a detour.
std::optional<QueryCase> plainCase(const Query& query, const std::optional<Path>& intact) {
    if (query.fails(query.source) || query.fails(query.target))
        return QueryCase::EndpointFailed;
    if (!intact)
        return QueryCase::Unreachable;
    if (query.failures.empty())
        return QueryCase::NoFailure;
    if (!intact->containsAny(FailureSet(query.failures)))
        return QueryCase::OffPath;
    return std::nullopt;
}

} // namespace

Explanation Router::explain(const QueryView& query, const Control& control) const {
    const bool endFailed = failsAnEnd(query);
    Explanation answer;
    answer.query = query.toQuery();
    answer.answeredBy = method();
    answer.isCertified = isCertified();
    answer.levels = levels();
    answer.intact = findPath({query.source, query.target, {}}, control);
    if (answer.intact && hasKeys())
        answer.keyVertices = keyVertices(answer.intact->vertices, priorities_);
    if (const auto plain = plainCase(answer.query, answer.intact)) {
        answer.queryCase = *plain;
        answer.replacement = endFailed ? std::nullopt : answer.intact;
    } else {
        explainDetour(answer, control);
    }
    return answer;
}

Distance Router::distance(VertexId source, VertexId target, Failure failure) const {
    return distance({source, target, {&failure, 1}}, {});
}

void Router::distances(std::span<const SingleFailure> queries, std::span<Distance> answers) const {
    for (std::size_t i = 0; i < queries.size(); ++i)
        answers[i] = distance(queries[i].source, queries[i].target, queries[i].failure);
}

IdVector<VertexId, Distance> Router::distancesFrom(VertexId source,
                                                   std::span<const Failure> failures,
                                                   const Control& control) const {
    IdVector<VertexId, Distance> answers;
    for (const VertexId target : graph_->vertexIds())
        answers.push_back(distance({source, target, failures}, control));
    return answers;
}

} // namespace byway
