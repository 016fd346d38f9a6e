#pragma once

#include "core/oracles/hierarchy/sweep.h"

namespace byway {

/// Sums what the pairs lose between two sweeps from the same sources, a vector lane for each.
///
/// It only counts. A pair that may be the worst of its source or its target, or among the hardest
/// hit, is *notable*. Those are rare, and are left to the caller, who then raises the bars.
template <class Lane>
struct LaneHarm {
    using Word = std::make_unsigned_t<Lane>;
    using Real = std::conditional_t<sizeof(Lane) == sizeof(float), float, double>;

    /// A sum is kept modulo the size of a Word, and beside it the sum of the terms' upper halves.
    /// The two give it exactly, for up to this many terms.
    static constexpr std::size_t kMostTerms = std::size_t{1} << 16;
    static constexpr int kHalfBits = 4 * sizeof(Lane);
    static Total wholeSum(Word wrapped, Word upperHalves) {
        return (Total{upperHalves} << kHalfBits) + Word(wrapped - (upperHalves << kHalfBits));
    }

    /// A detour is notable from `leastGain` times the distance, and a cut pair if the id of its
    /// other end is below `firstCut`.
    struct Bar {
        Real leastGain = std::numeric_limits<Real>::infinity();
        Lane firstCut = 0;
    };
    struct Target {
        Total added = 0;
        Bar bar;
        std::uint32_t cut = 0;
        VertexId vertex{};
    };

    /// Adds a row of distances for each target, before and after. There may be up to 32. Returns a
    /// bit for each row that holds a notable pair.
    std::uint32_t add(const Lanes<Lane>* before, const Lanes<Lane>* after,
                      std::span<Target> targets);

    /// Tests one pair as add() tests them all. Its distance must have changed.
    bool isNotable(std::size_t lane, const Target& target, Lane before, Lane after) const {
        if (after == kNoPathIn<Lane>)
            return Lane(index(target.vertex)) < firstCuts[lane] ||
                   sources[lane] < target.bar.firstCut;
        return after - before >= leastAdded[lane] ||
               Real(after - before) >=
                   std::min(leastGains[lane], target.bar.leastGain) * Real(before);
    }

    Lanes<Lane> sources{};
    Lanes<Real> leastGains{};
    Lanes<Lane> firstCuts{};
    /// A detour that adds this much is notable too.
    Lanes<Lane> leastAdded{};

    Lanes<Word> addedWrapped{};
    Lanes<Word> addedUpperHalves{};
    Lanes<Lane> cuts{};
    /// These are over all lanes. The first two are of the distances before.
    Total travel = 0;
    std::uint64_t routed = 0;
    std::uint64_t detoured = 0;
};

} // namespace byway
