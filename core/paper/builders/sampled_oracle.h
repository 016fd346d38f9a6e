#pragma once

#include "core/paper/builders/truncated_oracle.h"
#include "core/paper/paths/truncated_all_pairs.h"
#include "core/paper/tables/samples.h"

namespace byway {

/// Implements the paper's D^0. Each sample drops vertices, or edges, at random, and is solved for
/// its short paths. With luck some sample lacks the failure and keeps the whole replacement path.
/// Otherwise the answer is too large, never too small.
class SampledOracle final : public TruncatedOracle {
public:
    /// Starts with no samples. `paths` must outlive this.
    SampledOracle(const ShortestPaths& paths, Length radius, Seed seed);

    /// Takes `perKind` more vertex samples, and as many edge samples.
    void addSamples(std::size_t perKind, const Multiplier& multiplier, const Stage& stage = {});

    /// Returns a bound above the number of arcs on any path below `radius`. A sample drops one
    /// element in this many.
    static Length hopBound(const NormalizedGraph& network, Length radius);
    /// This many samples' matrices are in memory at once.
    static constexpr std::size_t kBatch = 8;

    Length radius() const override { return radius_; }
    void answer(VertexId source, std::span<Question> questions) const override;

    Samples takeSamples() && { return std::move(samples_); }

private:
    struct Solved;
    Solved solve(SampleId sample, const Multiplier& multiplier, AllPairsRoutine routine) const;
    void collectFindings(VertexId u, std::span<const Solved> batch);

    const ShortestPaths* paths_;
    Length radius_;
    /// A heavier arc is on no path below the radius.
    std::vector<ArcId> lightArcs_;
    Samples samples_;
};

} // namespace byway
