#pragma once

#include "core/analysis/equilibrium/loaded_arcs.h"

#include <array>

namespace byway::assignment {

/// An arc of one origin's bush, with that origin's flow on it.
struct BushArc {
    Arc arc{};
    /// This is the tail's place in the bush's order.
    std::uint32_t tail = 0;
    double flow = 0;
};

/// Two ways between the same vertices of a bush, between which flow can shift.
using SegmentPair = std::array<std::span<BushArc* const>, 2>;

struct Shift {
    /// This much went from the first segment to the second. It is negative the other way.
    double flow = 0;
    /// The flow on the slower segment lost this much travel, before the shift.
    double lost = 0;
};

/// Shifts flow from the slower segment to the quicker, by a Newton step.
Shift shiftFlow(const SegmentPair& pair, LoadedArcs& arcs);

/// Keeps the pairs that a pass over the bushes has found. Origins that share arcs undo some of each
/// other's shifts, and to shift on a known pair again costs far less than to find it.
class SegmentPairs {
public:
    void clear();
    void add(const SegmentPair& pair);
    /// Returns the sum of Shift::lost, and forgets the pairs that are even. No bush may
    /// have grown since its pairs were added.
    double shiftAll(LoadedArcs& arcs);
    /// Repeats the steps of the last shiftAll() all at once, in doubling strides, for as long as
    /// the objective falls. One by one, pairs that share a steep arc can only creep.
    void extrapolate(LoadedArcs& arcs);

private:
    struct Kept {
        /// The pair starts, has its second segment, and ends at these places of `arcs_`.
        std::size_t first = 0;
        std::size_t second = 0;
        std::size_t end = 0;
        /// This is its last Shift::flow.
        double step = 0;
    };
    SegmentPair segmentsOf(const Kept& pair) const;

    std::vector<BushArc*> arcs_;
    std::vector<Kept> kept_;
};

} // namespace byway::assignment
