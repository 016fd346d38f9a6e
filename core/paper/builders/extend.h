#pragma once

#include "core/paper/builders/fast.h"

namespace byway {

/// Implements the paper's Extend(D), which turns an oracle of radius lo into one of radius hi, up
/// to 3/2 of lo.
///
/// A path between the two radii splits, at a vertex in its middle, into two that D knows. A heavy
/// arc, of weight above 2 * lo - hi, can jump the whole middle; so those are tried too.
class Extend final : public TruncatedOracle {
public:
    Extend(Fast lower, Length radius, std::vector<VertexId> bridgingSet, Control control = {},
           BuildObserver observer = {});

    Length radius() const override { return radius_; }
    void answer(VertexId source, std::span<Question> questions) const override;

private:
    /// Represents a vertex of the bridging set, or a heavy arc.
    struct Bridge {
        VertexId entry;
        VertexId exit;
        Length weight;
        /// This is the distance from the source to the bridge's exit, with nothing failed.
        Length reach;
        Witness witness;
    };
    /// Holds a bridge that lies near enough to the path to one target.
    struct Crossing {
        const Bridge* bridge;
        /// This is the distance from the bridge's exit to the target, with nothing failed.
        Length onward;
    };
    /// Holds the crossings to one target, in bands of equal width by the length of their detour.
    /// That order is enough for stopping early, and takes linear time.
    struct Crossings {
        std::vector<Crossing> unsorted;
        std::vector<Crossing> banded;
        Length bandWidth = 1;
    };

    std::vector<Bridge> bridgesFrom(VertexId source) const;
    void findCrossings(std::span<const Bridge> bridges, VertexId source, VertexId target,
                       Crossings& crossings) const;
    template <bool IsObserved>
    void cross(VertexId source, const Crossings& crossings, auto fault, Question& question) const;

    Fast lower_;
    Length radius_;
    Length soonestHit_ = 0;
    std::vector<VertexId> bridgingSet_;
    std::vector<ArcId> heavyArcs_;
    /// These are stored by target and then source, the order in which findCrossings() reads them.
    PairTable<Length> distancesInto_;
    Control control_;
    BuildObserver observer_;
};

} // namespace byway
