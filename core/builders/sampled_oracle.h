#pragma once

#include "core/builders/truncated_oracle.h"
#include "core/oracle/samples.h"

namespace byway {

/// The paper's D^0. Each sample drops vertices, or edges, at random, and is solved for its short
/// paths. With luck some sample lacks the failure and keeps the whole replacement path. Without
/// it the answer is too large, never too small.
class SampledOracle final : public TruncatedOracle {
public:
    /// Takes `samplesPerKind` vertex samples and as many edge samples. `paths` must outlive this.
    SampledOracle(const ShortestPaths& paths, Length radius, std::size_t samplesPerKind, Seed seed,
                  const Stage& stage = {});

    /// One element in this many is dropped: more than a path below `radius` can have arcs.
    static Length hopBound(const Network& network, Length radius);

    Length radius() const override { return radius_; }
    void answer(VertexId source, std::span<Question> questions) const override;

    Samples takeSamples() && { return std::move(samples_); }

private:
    std::span<const SampleId> samplesWithout(Fault fault) const;

    const ShortestPaths* paths_;
    Length radius_;
    Samples samples_;
    IdVector<VertexId, std::vector<SampleId>> withoutVertex_;
    IdVector<ArcId, std::vector<SampleId>> withoutLink_;
};

} // namespace byway
