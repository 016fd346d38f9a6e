#include "core/oracle/solver.h"

#include "core/oracle/explain.h"
#include "core/oracle/replay.h"

namespace byway {
namespace {

bool isOneLink(const Graph& graph, const std::vector<Failure>& failures) {
    const auto* first = failures.size() == 2 ? std::get_if<EdgeId>(&failures.front()) : nullptr;
    const auto* second = first ? std::get_if<EdgeId>(&failures.back()) : nullptr;
    return second && areOpposite(graph.edge(*first), graph.edge(*second));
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
    return oracle_ && (query.failures.size() <= 1 || isOneLink(*graph_, query.failures))
               ? oracle_->builder()
               : Method::Search;
}

/// A replacement path never gains from the reverse of the failed arc, so of a link's two arcs only
/// the one on the path counts.
std::optional<Failure> Solver::onlyFailure(const Query& query) const {
    if (query.failures.size() < 2)
        return query.failures.empty() ? std::nullopt : std::optional(query.failures.front());
    const OracleParts& parts = oracle_->parts();
    const bool isFirst =
        parts
            .faultOn(query.source, parts.network.arrival(query.source, query.target),
                     query.failures.front())
            .has_value();
    return isFirst ? query.failures.front() : query.failures.back();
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
    result.query = query;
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
