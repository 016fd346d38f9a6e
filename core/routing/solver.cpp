#include "core/routing/solver.h"

#include "core/routing/search_router.h"

namespace byway {

bool isSingleFailure(const Graph& graph, std::span<const Failure> failures) {
    const auto* first = failures.size() == 2 ? std::get_if<EdgeId>(&failures.front()) : nullptr;
    const auto* second = first ? std::get_if<EdgeId>(&failures.back()) : nullptr;
    return failures.size() <= 1 || (second && areOpposite(graph.edge(*first), graph.edge(*second)));
}

Solver::Solver(std::shared_ptr<const Graph> graph, Priorities priorities, Seed seed)
    : graph_(std::move(graph)),
      fallback_(std::make_shared<const SearchRouter>(graph_, std::move(priorities), seed)) {}

Solver Solver::with(std::optional<Oracle> oracle) const {
    Solver result = *this;
    result.fallback_ = fallback_->guidedBy(oracle);
    result.oracle_ = std::move(oracle);
    return result;
}

const Search& Solver::search() const {
    return fallback_->search();
}

const Router& Solver::routerFor(std::span<const Failure> failures) const {
    if (oracle_ && (oracle_->router().accepts(failures) || isSingleFailure(*graph_, failures)))
        return oracle_->router();
    return *fallback_;
}

/// A replacement path never gains from the reverse of the failed arc, so of a link's two arcs only
/// the one on the intact path counts.
QueryView Solver::narrowed(const Router& router, const QueryView& query,
                           const Control& control) const {
    if (router.accepts(query.failures))
        return query;
    const auto intact = router.path({query.source, query.target, {}}, control);
    const bool isFirst = intact && intact->contains(query.failures.front());
    return {query.source, query.target, query.failures.subspan(isFirst ? 0 : 1, 1)};
}

Distance Solver::distance(const Query& query, const Control& control) const {
    const Router& router = routerFor(query.failures);
    return router.distance(narrowed(router, query, control), control);
}

std::optional<Path> Solver::path(const Query& query, const Control& control) const {
    const Router& router = routerFor(query.failures);
    return router.path(narrowed(router, query, control), control);
}

IdVector<VertexId, Distance> Solver::distancesFrom(VertexId source,
                                                   std::span<const Failure> failures,
                                                   const Control& control) const {
    const Router& router = routerFor(failures);
    if (router.accepts(failures))
        return router.distancesFrom(source, failures, control);
    // At most one arc of the link is on each path, and the other leaves its distance as it is.
    auto answers = router.distancesFrom(source, failures.first(1), control);
    std::ranges::transform(
        answers, router.distancesFrom(source, failures.last(1), control), answers.begin(),
        [](Distance a, Distance b) { return a && b ? std::max(a, b) : std::nullopt; });
    return answers;
}

Explanation Solver::pathsOf(const Query& query, const Control& control) const {
    Explanation answer{query, methodFor(query)};
    answer.intact = path({query.source, query.target, {}}, control);
    const bool isAffected = answer.intact && answer.intact->containsAny(FailureSet(query.failures));
    answer.replacement = isAffected ? path(query, control) : answer.intact;
    return answer;
}

Explanation Solver::explain(const Query& query, const Control& control) const {
    const Router& router = routerFor(query.failures);
    Explanation result = router.explain(narrowed(router, query, control), control);
    result.query = query;
    if (&router == fallback_.get())
        return result;
    const std::optional<Path> searched = search().path(query, control);
    const bool agrees = result.distance() == lengthOf(searched) &&
                        (!result.replacement || isValidPath(*graph_, query, *result.replacement));
    result.check = agrees ? Check::Agrees : Check::Disagrees;
    if (!agrees)
        result.missed = searched;
    return result;
}

} // namespace byway
