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
        /// The least that a path over it can be, failure or none.
        Length bound;
        Witness witness;
    };

    std::vector<Bridge> bridgesFrom(VertexId source) const;
    void keepUseful(std::span<const Bridge> all, VertexId target,
                    std::vector<Bridge>& useful) const;
    void cross(VertexId source, std::span<const Bridge> bridges, auto fault,
               Question& question) const;

    Fast lower_;
    Length radius_;
    std::vector<VertexId> bridgingSet_;
    std::vector<ArcId> heavyArcs_;
    Control control_;
};

} // namespace byway
