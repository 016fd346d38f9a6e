#pragma once

#include "core/graph/normalized_graph.h"
#include "core/paper/paths/min_heap.h"
#include "core/paper/paths/out_tree.h"

#include <algorithm>
#include <utility>

namespace byway {

/// Runs Dijkstra within the subtree under one failed vertex: all other distances stay as they were.
/// It serves an out-tree, or with the arcs reversed an in-tree.
class SubtreeSearch {
public:
    enum class Direction { FromRoot, ToRoot };

    /// `tree` must outlive this.
    SubtreeSearch(const NormalizedGraph& network, std::span<const TreeNode> tree,
                  Direction direction);

    const std::vector<VertexId>& order() const { return order_; }

    /// Calls `take(v, excess)` for each vertex v below `failed`; the excess may be infinite.
    void fail(VertexId failed, auto take) {
        const TreeNode& top = tree_[index(failed)];
        const std::span below(order_.data() + top.rank + 1, top.size - 1U);
        distance_[failed] = kInfinite;
        solve(failed, below);
        distance_[failed] = top.distance;
        for (const VertexId v : below) {
            const Length intact = tree_[index(v)].distance;
            const Length found = std::exchange(distance_[v], intact);
            take(v, found < kInfinite ? found - intact : kInfinite);
        }
    }

private:
    void solve(VertexId failed, std::span<const VertexId> below);
    Length bestEntry(VertexId v, Length known) const;
    void spread(VertexId failed, Length ceiling);

    const NormalizedGraph& network_;
    std::span<const TreeNode> tree_;
    bool isReversed_;
    std::vector<VertexId> order_;
    IdVector<VertexId, Length> distance_;
    /// The queue is ordered by excess, under which a tree arc costs nothing.
    MinHeap<VertexId> queue_;
    std::vector<VertexId> level_;
};

} // namespace byway
