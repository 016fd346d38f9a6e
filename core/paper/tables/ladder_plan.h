#pragma once

#include "core/graph/normalized_graph.h"
#include "core/paper/tables/level.h"
#include "core/paper/tables/tuning.h"

namespace byway {

/// From this many vertices, the ladder starts from higher rates.
inline constexpr std::size_t kLeastLargeGraph = 100;

/// Chooses the radii and sampling rates that the ladder starts from.
///
/// They are well under the paper's constants, which put every vertex in H at desktop sizes. The
/// certificate catches what they miss, and the level is redone at twice the rate.
class LadderPlan {
public:
    LadderPlan(const NormalizedGraph& network, Seed seed, const Tuning& tuning = {});

    bool certifies() const { return tuning_.certifies; }
    /// Returns the paper's rate for the bridging set that extends radius `lo`.
    double paperRate(Length lo) const;

    Length baseRadius() const { return baseRadius_; }
    std::size_t samplesPerKind() const { return samplesPerKind_; }
    Seed sampleSeed() const { return deriveSeed(seed_, {1}); }
    /// Returns the set for the level that covers `lo` up to `hi`.
    BridgingSet bridgingSet(std::size_t level, Length lo, Length hi) const;

private:
    Seed seed_;
    Tuning tuning_;
    double logVertices_;
    /// This is the paper's M.
    double heaviest_ = 1;
    /// This is the weight of an arc on a typical shortest path.
    double typicalWeight_ = 1;
    Length baseRadius_;
    std::size_t samplesPerKind_;
};

/// Converts radii from the network's lifted units to the graph's own.
std::vector<Level> inGraphUnits(const NormalizedGraph& network, std::vector<Level> levels);

} // namespace byway
