#pragma once

#include "core/analysis/failure_slots.h"
#include "core/support/control.h"

namespace byway {

/// Knows, before a sweep starts, which sources each failure cuts off from the bulk of the graph:
/// those that it dominates on their way to one root. In a strongly connected graph, these and the
/// cuts from that root give every strong articulation point and bridge.
///
/// A sample seldom holds the few sources on a dead end, yet each of those loses nearly every
/// target. So an estimate counts that loss for all of them here, and samples only what is left.
class KnownCuts {
public:
    /// The root is the one of `candidates` that reaches most and is reached by most.
    KnownCuts(const Graph& graph, const Network& network, const FailureSlots& slots,
              std::span<const VertexId> candidates, const Control& control);

    /// Returns how many of a source's pairs total() counts as cut.
    Length countedFor(std::size_t slot, VertexId source) const;
    Length total(std::size_t slot) const { return cuts_[slot].sources * cuts_[slot].targets; }
    const std::optional<AffectedPair>& example(std::size_t slot) const {
        return cuts_[slot].example;
    }

private:
    struct Cut {
        Length sources = 0;
        Length targets = 0;
        /// These hold the sources, by their ranks in the tree into the root.
        std::vector<std::pair<Rank, Rank>> ranges;
        std::optional<AffectedPair> example;
    };

    std::vector<Cut> cuts_;
    IdVector<VertexId, Rank> ranks_;
};

} // namespace byway
