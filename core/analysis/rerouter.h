#pragma once

#include "core/oracles/runs/source_tree.h"
#include "core/paper/paths/min_heap.h"

namespace byway {

/// Finds one source's distances under any set of failures and slowed edges, by a search of only the
/// subtrees below them.
class Rerouter {
public:
    struct Change {
        Rank rank = 0;
        /// This is kInfinite for a vertex that is cut off.
        Length distance = 0;
    };

    /// `slowed` is the tree's network, but that `slowedEdges` are longer in it. All three must
    /// outlive this.
    Rerouter(const SourceTree& tree, const Graph& graph, const NormalizedGraph& slowed,
             std::span<const EdgeId> slowedEdges)
        : tree_(tree), slowed_(slowed), slowedEdges_(slowedEdges), distances_(tree.size()),
          belowIn_(tree.size()), failedIn_{std::vector<std::uint32_t>(graph.vertexCount()),
                                           std::vector<std::uint32_t>(graph.edgeCount())} {}

    /// Lists the vertices below the failures that have not failed themselves; none if the source
    /// has. The list lasts until the next call.
    std::span<const Change> changesUnder(std::span<const Failure> failures);

private:
    bool hasFailed(Failure element) const {
        return failedIn_[element.index()][numberOf(element)] == round_;
    }
    void listBelow(Rank root);
    void listBelow(EdgeId edge);
    void offer(Rank head, Length distance, ArcId arc);

    const SourceTree& tree_;
    const NormalizedGraph& slowed_;
    std::span<const EdgeId> slowedEdges_;
    std::vector<Length> distances_;
    /// These hold the number of the last call that marked each, so nothing needs clearing.
    std::vector<std::uint32_t> belowIn_;
    std::array<std::vector<std::uint32_t>, 2> failedIn_;
    std::uint32_t round_ = 0;
    std::vector<Change> changes_;
    MinHeap<Rank> queue_;
};

} // namespace byway
