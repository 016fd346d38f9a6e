#pragma once

#include "core/analysis/failure_slots.h"
#include "core/support/control.h"

namespace byway {

/// Knows, before a sweep starts, what each failure cuts off from one root: the sources that it
/// dominates on their way there, and the targets that it dominates on the way from there.
///
/// A sample seldom holds the few sources on a dead end, yet each of those loses nearly every
/// target. So an estimate counts that loss for all of them here, and samples only what is left.
class KnownCuts {
public:
    /// The root is the one of `candidates` that reaches most and is reached by most. `network` is
    /// that of the core of `folded`, which must outlive this.
    KnownCuts(const DeadEnds& folded, const NormalizedGraph& network, const FailureSlots& slots,
              std::span<const VertexId> candidates, const Control& control);

    /// Returns how many of a source's pairs total() counts as cut.
    Length countedFor(std::size_t slot, VertexId source) const;
    Length total(std::size_t slot) const;
    const std::optional<AffectedPair>& example(std::size_t slot) const {
        return cuts_[slot].example;
    }

private:
    /// The vertices that one failure parts from the root, as ranges of ranks in one of its trees.
    struct Side {
        std::vector<std::pair<Rank, Rank>> ranges;
        Length size = 0;
        bool holds(Rank rank) const;
    };
    struct Cut {
        Side sources;
        Side targets;
        /// Each of `sources` loses about this many targets.
        Length lostByEach = 0;
        /// This many vertices of the hub are neither the failure nor among `targets`. Each loses
        /// all of those.
        Length hubLeft = 0;
        std::optional<AffectedPair> example;
    };

    void findSide(Side Cut::* side, const SourceTree& tree, const FailureSlots& slots,
                  const Control& control);

    const DeadEnds* folded_;
    std::vector<Cut> cuts_;
    IdVector<VertexId, Rank> ranksIn_;
    IdVector<VertexId, Rank> ranksOut_;
    /// The hub is the vertices that are strongly connected to the root.
    IdVector<VertexId, bool> isInHub_;
};

} // namespace byway
