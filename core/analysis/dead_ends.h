#pragma once

#include "core/analysis/harm.h"
#include "core/graph/graph.h"

namespace byway {

/// Folds the *dead ends* out of a graph: the two-way trees that hang from its largest strongly
/// connected part. What is left is the *core*.
///
/// Every path to or from a dead end passes the *root* that it hangs from, so a failure in the core
/// does to it what it does to that root. A failure in a dead end only cuts; see deadEndCuts().
/// All of this is for pairs that count alike.
class DeadEnds {
public:
    /// Joins a folded vertex to the next one towards its root.
    struct Branch {
        VertexId vertex{};
        VertexId parent{};
        /// These are one edge if that is undirected.
        EdgeId up{};
        EdgeId down{};
    };

    /// Folds nothing, unless `folds` is set.
    DeadEnds(const Graph& graph, bool folds);

    /// Each comes before that of its parent.
    std::span<const Branch> branches() const { return branches_; }
    /// This keeps every id. The edges of the dead ends have become loops.
    const Graph& core() const { return core_; }
    /// Returns how many vertices a vertex of the core stands for, or 0 for one that is folded.
    Length weightOf(VertexId vertex) const { return weights_[vertex]; }

    /// Given a pair of the core that is cut off, returns the first by ids of those that it stands
    /// for. A detour needs no such step, since it stretches the roots' own pair most.
    AffectedPair firstCutLike(const AffectedPair& pair) const;
    /// Returns the least id among a vertex and all that is folded into it.
    VertexId firstAt(VertexId vertex) const { return firsts_[vertex].vertex; }

private:
    /// The vertex of least id in a subtree, with its distances to and from the subtree's root.
    struct First {
        VertexId vertex{};
        Length up = 0;
        Length down = 0;
    };

    static std::vector<Branch> findBranches(const Graph& graph);

    std::vector<Branch> branches_;
    Graph core_;
    IdVector<VertexId, Length> weights_;
    IdVector<VertexId, First> firsts_;
};

} // namespace byway
