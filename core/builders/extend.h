#pragma once

#include "core/builders/fast.h"

namespace byway {

/// The paper's Extend(D): from an oracle of radius lo, one of radius hi, up to 3/2 of lo.
///
/// A path between the two radii splits, at a vertex in its middle, into two that D knows. A heavy
/// arc, of weight above 2 * lo - hi, can jump the whole middle; so those are tried too.
class Extend final : public TruncatedOracle {
public:
    Extend(Fast lower, Length radius, std::vector<VertexId> bridgingSet, Control control = {});

    Length radius() const override { return radius_; }
    void answer(VertexId source, std::span<Question> questions) const override;

private:
    /// A vertex of the bridging set, or a heavy arc.
    struct Bridge {
        VertexId entry;
        VertexId exit;
        Length weight;
        /// From the source to its exit, with nothing failed.
        Length reach;
        Witness witness;
    };
    /// A bridge that lies near enough to the way to one target.
    struct Crossing {
        const Bridge* bridge;
        /// From its exit to the target, with nothing failed.
        Length onward;
    };
    /// The crossings to one target, in bands of equal width by how far they are out of the way.
    /// That is order enough to stop early by, and takes linear time.
    struct Crossings {
        std::vector<Crossing> unsorted;
        std::vector<Crossing> banded;
        Length bandWidth = 1;
    };

    std::vector<Bridge> bridgesFrom(VertexId source) const;
    void findCrossings(std::span<const Bridge> bridges, VertexId source, VertexId target,
                       Crossings& crossings) const;
    void cross(VertexId source, const Crossings& crossings, auto fault, Question& question) const;

    Fast lower_;
    Length radius_;
    std::vector<VertexId> bridgingSet_;
    std::vector<ArcId> heavyArcs_;
    /// Distances by target and then source: the order in which findCrossings() reads them.
    PairTable<Length> distancesInto_;
    Control control_;
};

} // namespace byway
