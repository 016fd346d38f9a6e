#include "core/paper/builders/subtree_search.h"

namespace byway {

SubtreeSearch::SubtreeSearch(const NormalizedGraph& network, std::span<const TreeNode> tree,
                             Direction direction)
    : network_(network), tree_(tree), isReversed_(direction == Direction::ToRoot),
      order_(preorder(tree)), distance_(tree.size()) {
    std::ranges::transform(tree, distance_.begin(), &TreeNode::distance);
}

inline Length SubtreeSearch::bestEntry(VertexId v, Length known) const {
    for (const Neighbour& from : isReversed_ ? network_.outArcs(v) : network_.inArcs(v)) {
        if (from.weight >= known)
            break;
        known = std::min(known, distance_[from.vertex] + from.weight);
    }
    return known;
}

void SubtreeSearch::solve(VertexId failed, std::span<const VertexId> below) {
    // One sweep down the tree finds most distances with no queue. A second finds the arcs that the
    // first reached too early, and Dijkstra starts from those alone.
    for (const VertexId v : below)
        distance_[v] = kInfinite;
    Length ceiling = 0;
    for (const VertexId v : below)
        ceiling = std::max(ceiling, distance_[v] = bestEntry(v, kInfinite));
    for (const VertexId v : below.first(std::max<std::size_t>(below.size(), 1) - 1))
        if (const Length better = bestEntry(v, distance_[v]); better < distance_[v])
            queue_.push(better - tree_[index(v)].distance, v);
    spread(failed, ceiling);
}

void SubtreeSearch::spread(VertexId failed, Length ceiling) {
    while (!queue_.empty()) {
        const auto [excess, start] = queue_.pop();
        if (tree_[index(start)].distance + excess >= distance_[start])
            continue;
        distance_[start] = tree_[index(start)].distance + excess;
        // Its whole subtree has the same excess, and is settled at once.
        for (level_.push_back(start); !level_.empty();) {
            const VertexId v = level_.back();
            level_.pop_back();
            for (const Neighbour& next : isReversed_ ? network_.inArcs(v) : network_.outArcs(v)) {
                const Length reach = distance_[v] + next.weight;
                if (reach >= ceiling)
                    break;
                if (reach >= distance_[next.vertex] || next.vertex == failed)
                    continue;
                if (const Length more = reach - tree_[index(next.vertex)].distance; more > excess) {
                    queue_.push(more, next.vertex);
                } else {
                    distance_[next.vertex] = reach;
                    level_.push_back(next.vertex);
                }
            }
        }
    }
}

} // namespace byway
