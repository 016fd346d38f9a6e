#pragma once

#include "core/oracles/runs/source_tree.h"
#include "core/paper/paths/min_heap.h"

namespace byway {

/// Finds one source's distances under any set of failures, by a search of only the subtrees below
/// them.
class Rerouter {
public:
    struct Change {
        Rank rank = 0;
        /// This is lifted, and kInfinite for a vertex that is cut off.
        Length distance = 0;
    };

    /// `tree` must outlive this.
    Rerouter(const SourceTree& tree, const Graph& graph)
        : tree_(tree), distances_(tree.size()), belowIn_(tree.size()),
          failedIn_{std::vector<std::uint32_t>(graph.vertexCount()),
                    std::vector<std::uint32_t>(graph.edgeCount())} {}

    /// Lists the vertices below the failures that have not failed themselves; none if the source
    /// has. The list lasts until the next call.
    std::span<const Change> changesUnder(std::span<const Failure> failures);

private:
    bool hasFailed(Failure element) const {
        return failedIn_[element.index()][numberOf(element)] == round_;
    }
    void listBelow(Rank root);
    void offer(Rank head, Length distance, ArcId arc);

    const SourceTree& tree_;
    std::vector<Length> distances_;
    /// These hold the number of the last call that marked each, so nothing needs clearing.
    std::vector<std::uint32_t> belowIn_;
    std::array<std::vector<std::uint32_t>, 2> failedIn_;
    std::uint32_t round_ = 0;
    std::vector<Change> changes_;
    MinHeap<Rank> queue_;
};

} // namespace byway
