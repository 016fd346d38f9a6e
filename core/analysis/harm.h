#pragma once

#include "core/graph/ids.h"
#include "core/graph/length.h"

namespace byway {

/// Holds a pair's distance before and after a failure.
struct AffectedPair {
    VertexId source{};
    VertexId target{};
    Length before = 0;
    Distance after;

    /// Returns after / before, which is infinite if the pair is cut off or its distance was zero.
    double stretch() const;
    bool operator==(const AffectedPair&) const = default;
};

/// Describes what some failures do to the ordered pairs that were connected before, other than
/// those that start or end at a failed vertex.
struct Harm {
    std::uint64_t pairsCut = 0;
    /// This sums over the pairs that are still connected.
    Total addedDistance = 0;
    /// These two are the same, with each pair counted by its volume.
    Total demandCut = 0;
    Total addedTravel = 0;
    /// Of the pairs that have demand, this is one that is cut off, or else the one of greatest
    /// stretch. It is empty if none is affected.
    std::optional<AffectedPair> worst;
    /// In an estimate, these are the standard errors of `demandCut` and `addedTravel`. A
    /// figure above 0 with no error is exact.
    double cutError = 0;
    double addedError = 0;

    /// Of equally affected pairs the first by ids is kept as the worst, whatever the order of
    /// calls.
    void add(const AffectedPair& pair, Total volume);
    void add(const Harm& other);
    void noteWorst(const AffectedPair& pair);
    /// Harms are ranked by this.
    std::pair<Total, Total> severity() const { return {demandCut, addedTravel}; }
};

/// Says what a set of Harms was counted over.
struct SampleTotals {
    /// This many of the sources that have demand were visited.
    std::size_t sampledSources = 0;
    std::size_t sourceCount = 0;
    /// This much demand has a path with nothing failed, and travels this far in all.
    Total routedDemand = 0;
    Total travel = 0;

    /// This is set for every estimate, and for a sample that was asked for but took every source.
    bool isSample = false;

    /// Unless this is set, sources with no demand were skipped, and each `pairsCut` and
    /// `addedDistance` is left at 0.
    bool hasAllPairs = true;

    bool isEstimate() const { return sampledSources < sourceCount; }
};

} // namespace byway
