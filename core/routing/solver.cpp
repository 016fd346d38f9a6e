#include "core/routing/solver.h"

#include "core/routing/search_router.h"

namespace byway {

namespace {

void restore(const Graph& graph, Distance& distance, VertexId from, VertexId to) {
    if (distance)
        distance = graph.ownLength(*distance, from, to);
}

void restore(const Graph& graph, std::optional<Path>& path) {
    if (path)
        path->length = graph.ownLength(path->length, path->vertices.front(), path->vertices.back());
}

void restore(const Graph& graph, Piece& piece, const Path& path) {
    piece.length =
        graph.ownLength(piece.length, path.vertices[piece.first], path.vertices[piece.last]);
    for (Piece& part : piece.parts)
        restore(graph, part, path);
}

/// Turns every length but the radii back into the user's own.
Explanation inOwnLengths(const Graph& graph, Explanation answer) {
    const VertexId u = answer.query.source;
    const VertexId v = answer.query.target;
    for (auto* path : {&answer.intact, &answer.replacement, &answer.missed})
        restore(graph, *path);
    if (answer.unfolding)
        restore(graph, *answer.unfolding, *answer.replacement);
    for (Candidate& candidate : answer.candidates)
        restore(graph, candidate.total, u, v);
    if (auto& segment = answer.segment) {
        auto& [rejoin, leave, bypass] = segment->terms;
        restore(graph, rejoin.stored, u, segment->last);
        rejoin.intact = graph.ownLength(rejoin.intact, segment->last, v);
        leave.intact = graph.ownLength(leave.intact, u, segment->first);
        restore(graph, leave.stored, segment->first, v);
        restore(graph, bypass.stored, u, v);
        for (Term& term : segment->terms)
            restore(graph, term.route);
    }
    return answer;
}

} // namespace

Solver::Solver(std::shared_ptr<const Graph> graph, Priorities priorities, Seed seed)
    : graph_(std::move(graph)),
      fallback_(std::make_shared<const SearchRouter>(graph_, std::move(priorities), seed)) {}

Solver Solver::with(std::optional<Oracle> oracle) const {
    Solver result = *this;
    result.fallback_ = fallback_->guidedBy(oracle);
    result.oracle_ = std::move(oracle);
    return result;
}

Solver Solver::withHierarchy(std::optional<Oracle> hierarchy) const {
    Solver result = *this;
    result.hierarchy_ = std::move(hierarchy);
    return result;
}

const Search& Solver::search() const {
    return fallback_->search();
}

const Router& Solver::routerFor(std::span<const Failure> failures) const {
    if (oracle_ && (oracle_->router().accepts(failures) || isSingleFailure(*graph_, failures)))
        return oracle_->router();
    return hierarchy_ ? hierarchy_->router() : *fallback_;
}

/// A replacement path never gains from the reverse of the failed arc, so of an arc and its opposite
/// only the one on the intact path counts.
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
    Distance found = router.distance(narrowed(router, query, control), control);
    restore(*graph_, found, query.source, query.target);
    return found;
}

std::optional<Path> Solver::path(const Query& query, const Control& control) const {
    const Router& router = routerFor(query.failures);
    std::optional<Path> found = router.path(narrowed(router, query, control), control);
    restore(*graph_, found);
    return found;
}

IdVector<VertexId, Distance> Solver::distancesFrom(VertexId source,
                                                   std::span<const Failure> failures,
                                                   const Control& control) const {
    const Router& router = routerFor(failures);
    const bool isTwoArcs = !router.accepts(failures);
    auto answers = router.distancesFrom(source, isTwoArcs ? failures.first(1) : failures, control);
    // At most one of the two arcs is on each path, and the other leaves its distance as it is.
    if (isTwoArcs)
        std::ranges::transform(
            answers, router.distancesFrom(source, failures.last(1), control), answers.begin(),
            [](Distance a, Distance b) { return a && b ? std::max(a, b) : std::nullopt; });
    for (const VertexId target : firstIds<VertexId>(graph_->potentials().size()))
        restore(*graph_, answers[target], source, target);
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
        return inOwnLengths(*graph_, std::move(result));
    const std::optional<Path> searched = search().path(query, control);
    const bool agrees = result.distance() == lengthOf(searched) &&
                        (!result.replacement || isValidPath(*graph_, query, *result.replacement));
    result.check = agrees ? Check::Agrees : Check::Disagrees;
    if (!agrees)
        result.missed = searched;
    return inOwnLengths(*graph_, std::move(result));
}

} // namespace byway
