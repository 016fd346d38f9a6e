#include "core/oracle/solver.h"

#include "core/oracle/explain.h"
#include "core/oracle/replay.h"

namespace byway {
namespace {

std::optional<Failure> onlyFailure(const Query& query) {
    return query.failures.empty() ? std::nullopt : std::optional(query.failures.front());
}

} // namespace

struct Solver::Replay {
    Replay(const Graph& graph, Seed seed) : network(graph), plan(network, seed) {}
    Network network;
    LadderPlan plan;
};

Solver::Solver(std::shared_ptr<const Graph> graph, Priorities priorities, Seed seed)
    : graph_(std::move(graph)),
      priorities_(std::make_shared<const Priorities>(std::move(priorities))), search_(*graph_),
      replay_(Network::fits(*graph_) ? std::make_shared<const Replay>(*graph_, seed) : nullptr) {}

Solver Solver::with(std::optional<Oracle> oracle) const {
    Solver result = *this;
    result.oracle_ = std::move(oracle);
    return result;
}

Method Solver::methodFor(const Query& query) const {
    return oracle_ && query.failures.size() <= 1 ? oracle_->builder() : Method::Search;
}

Distance Solver::distance(const Query& query) const {
    if (methodFor(query) == Method::Search)
        return lengthOf(search_.path(query));
    return oracle_->distance(query.source, query.target, onlyFailure(query));
}

std::optional<Path> Solver::path(const Query& query) const {
    if (methodFor(query) == Method::Search)
        return search_.path(query);
    return oracle_->path(query.source, query.target, onlyFailure(query));
}

Explanation Solver::explain(const Query& query) const {
    if (methodFor(query) == Method::Search)
        return explainBySearch(query);
    Explanation result = oracle_->explain(query.source, query.target, onlyFailure(query));
    const std::optional<Path> searched = search_.path(query);
    const bool agrees = result.distance() == lengthOf(searched) &&
                        (!result.replacement || isValidPath(*graph_, query, *result.replacement));
    result.check = agrees ? Check::Agrees : Check::Disagrees;
    if (!agrees)
        result.missed = searched;
    return result;
}

Explanation Solver::explainBySearch(const Query& query) const {
    Explanation result;
    result.query = query;
    result.intact = path({query.source, query.target, {}});
    if (result.intact)
        result.keyVertices = keyVertices(result.intact->vertices, *priorities_);
    result.queryCase = plainCase(query, result.intact).value_or(QueryCase::Searched);
    if (result.queryCase == QueryCase::Searched)
        result.replacement = search_.path(query);
    else if (result.queryCase != QueryCase::EndpointFailed)
        result.replacement = result.intact;
    if (result.queryCase == QueryCase::Searched && result.replacement && replay_) {
        result.unfolding = Piece{
            0, result.replacement->edges.size(), result.replacement->length, Piece::Traced{}, {}};
        replayHits(replay_->network, replay_->plan, result);
    }
    return result;
}

} // namespace byway
