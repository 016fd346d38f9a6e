#pragma once

#include "core/oracles/family/structure.h"
#include "core/paper/tables/length_array.h"

namespace byway {

/// Holds the random choices of an oracle that is made of samples and a hitting set.
struct SamplingPlan {
    SamplingPlan(std::size_t vertexCount, Seed chosen);
    /// Prepares another try, after a miss.
    void raise();

    Seed seed;
    /// This is L: the samples are solved for paths of this many arcs, and drop one element in L.
    std::size_t hops;
    /// There are this many samples that drop vertices, and as many that drop arcs.
    std::size_t perKind;
    /// This is B, which is meant to hit every replacement path of L arcs.
    BridgingSet hittingSet;
};

/// Holds random subgraphs, each solved for its paths of up to L arcs. A short replacement path is
/// likely to lie whole in some sample that lacks the failure.
class HopSamples {
public:
    HopSamples(const NormalizedGraph& network, const SamplingPlan& plan, const Stage& stage);

    /// Lists the samples that lack `f`.
    std::span<const std::size_t> lacking(Fault f) const {
        const auto* arc = std::get_if<ArcId>(&f);
        return lacking_[arc ? vertexCount_ + index(*arc) : index(std::get<VertexId>(f))];
    }
    /// Returns the least of their distances, which is too large or right, and never too small.
    Length distance(VertexId u, VertexId v, std::span<const std::size_t> samples) const {
        Length least = kInfinite;
        for (const std::size_t sample : samples)
            least = std::min(
                least, distances_[(sample * vertexCount_ + index(u)) * vertexCount_ + index(v)]);
        return least;
    }
    std::size_t bytes() const { return distances_.bytes(); }

private:
    std::size_t vertexCount_;
    /// This has a list for each vertex, and then for each arc.
    std::vector<std::vector<std::size_t>> lacking_;
    LengthArray distances_;
};

/// Returns whether an oracle whose answers are lengths of real paths gets them all right. If one
/// is too large then the least such has an arc (x, v), not failed, with d(u, x, f) + w below it.
/// `answersWithout(f)` gives a function from (u, v) to its answer, for the f strictly inside uv.
using PairAnswers = std::function<Length(VertexId, VertexId)>;
bool isExact(const ShortestPaths& paths, const std::function<PairAnswers(Fault)>& answersWithout,
             const Stage& stage);

/// Builds a `Sampled` with more and more samples and a denser hitting set, until it is exact.
template <class Sampled>
std::unique_ptr<DetourStructure> makeCertified(const ShortestPaths& paths, Seed seed,
                                               const Stage& stage) {
    for (SamplingPlan plan(paths.vertexCount(), seed);; plan.raise()) {
        auto made = std::make_unique<Sampled>(paths, plan, stage.part(Phase::Sampling, 0, 0.6));
        if (isExact(
                paths, [&](Fault f) { return made->answersWithout(f); },
                stage.part(Phase::Checking, 0.6, 1)))
            return made;
    }
}

/// Returns the seconds and the bytes that the samples take, over the tries that are usual.
std::pair<double, double> samplingCost(const GraphCounts& n);

} // namespace byway
