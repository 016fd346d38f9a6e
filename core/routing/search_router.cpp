#include "core/routing/search_router.h"

#include "core/graph/a_star.h"
#include "core/paper/tables/replay.h"

namespace byway {

IdVector<VertexId, Distance> SearchRouter::distancesFrom(VertexId source,
                                                         std::span<const Failure> failures,
                                                         const Control& control) const {
    return search_.distancesFrom(source, {failures.begin(), failures.end()}, control);
}

Distance SearchRouter::findDistance(const QueryView& query, const Control& control) const {
    if (guide_)
        return lengthOf(findPath(query, control));
    return search_.distance(query.toQuery(), control);
}

std::optional<Path> SearchRouter::findPath(const QueryView& query, const Control& control) const {
    if (guide_) {
        const auto bound = [&](VertexId v) {
            const Distance intact = guide_->router().distance({query.source, v, {}}, control);
            return intact ? network_->lift(*intact) : kInfinite;
        };
        return AStar(*network_).path(query, bound, control);
    }
    return search_.path(query.toQuery(), control);
}

void SearchRouter::explainDetour(Explanation& answer, const Control& control) const {
    answer.queryCase = QueryCase::Searched;
    answer.replacement = findPath(answer.query, control);
    // The paper's builder finds no path that avoids several failures, so there is nothing to
    // replay.
    if (answer.replacement && plan_ && isSingleFailure(graph(), answer.query.failures)) {
        answer.unfolding = Piece{
            0, answer.replacement->edges.size(), answer.replacement->length, Piece::Traced{}, {}};
        replayHits(*network_, *plan_, answer);
    }
}

} // namespace byway
