#include "core/analysis/rerouter.h"

namespace byway {

void Rerouter::listBelow(Rank root) {
    for (Rank rank = root; root != SourceTree::kUnreached && rank < tree_[root].end;) {
        if (std::exchange(belowIn_[rank], round_) == round_) {
            rank = tree_[rank].end;
            continue;
        }
        distances_[rank] = kInfinite;
        if (!hasFailed(tree_.network().original(tree_[rank].vertex)))
            changes_.push_back({rank, kInfinite});
        ++rank;
    }
}

void Rerouter::listBelow(EdgeId edge) {
    for (const ArcId arc : slowed_.arcsOf(edge))
        if (const Rank head = tree_.rankOf(slowed_.arc(arc).head);
            head != SourceTree::kUnreached && head > 0 && tree_[head].arc == arc)
            listBelow(head);
}

void Rerouter::offer(Rank head, Length distance, ArcId arc) {
    if (belowIn_[head] == round_ && distance < distances_[head] &&
        !hasFailed(tree_.network().original(tree_[head].vertex)) &&
        !hasFailed(tree_.network().arc(arc).edge)) {
        distances_[head] = distance;
        queue_.push(distance, head);
    }
}

std::span<const Rerouter::Change> Rerouter::changesUnder(std::span<const Failure> failures) {
    ++round_;
    changes_.clear();
    for (const Failure failure : failures)
        failedIn_[failure.index()].at(numberOf(failure)) = round_;
    if (hasFailed(tree_[0].vertex))
        return {};
    for (const Failure failure : failures) {
        const auto* vertex = std::get_if<VertexId>(&failure);
        vertex ? listBelow(tree_.rankOf(*vertex)) : listBelow(std::get<EdgeId>(failure));
    }
    for (const EdgeId edge : slowedEdges_)
        listBelow(edge);

    for (const Change& change : changes_)
        for (const auto& [from, arc, weight] : slowed_.inArcs(tree_[change.rank].vertex))
            if (const Rank tail = tree_.rankOf(from);
                tail != SourceTree::kUnreached && belowIn_[tail] != round_)
                offer(change.rank, tree_[tail].distance + weight, arc);
    while (!queue_.empty())
        if (const auto [distance, tail] = queue_.pop(); distance == distances_[tail])
            for (const auto& [to, arc, weight] : slowed_.outArcs(tree_[tail].vertex))
                offer(tree_.rankOf(to), distance + weight, arc);
    for (Change& change : changes_)
        change.distance = distances_[change.rank];
    return changes_;
}

} // namespace byway
