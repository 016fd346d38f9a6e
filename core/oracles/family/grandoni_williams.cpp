#include "core/oracles/family/family.h"
#include "core/oracles/family/hop_samples.h"
#include "core/oracles/family/replacement_table.h"

namespace byway {
namespace {

/// Implements the oracle of Grandoni and Vassilevska Williams. The samples know the short
/// replacement paths. A long one passes some vertex b of the hitting set, and every replacement
/// distance to and from each b is stored.
class SamplesAndHittingSet final : public DetourStructure {
public:
    SamplesAndHittingSet(const ShortestPaths& shortest, const SamplingPlan& plan,
                         const Stage& stage)
        : DetourStructure(shortest),
          samples_(shortest.network(), plan, stage.part(stage.phase, 0, 0.5)),
          hittingSet_(plan.hittingSet.members(shortest.vertexCount())),
          stored_(shortest, hittingSet_, stage.part(Phase::Covering, 0.5, 1)) {}

    Length detour(VertexId u, VertexId v, Fault f,
                  std::vector<Candidate>* compared) const override {
        const std::span lacking = samples_.lacking(f);
        const Length sampled = noted(compared, Candidate::Kind::Samples,
                                     samples_.distance(u, v, lacking), {}, lacking.size());
        Length least = kInfinite;
        VertexId join{};
        for (const VertexId b : hittingSet_) {
            if (const Length total = stored_.distance(u, b, f) + stored_.distance(b, v, f);
                total < least) {
                least = total;
                join = b;
            }
        }
        return std::min(sampled, noted(compared, Candidate::Kind::HittingSet, least,
                                       {&join, least < kInfinite ? 1U : 0U}, hittingSet_.size()));
    }

    PairAnswers answersWithout(Fault f) const {
        return [this, f](VertexId u, VertexId v) { return detour(u, v, f, nullptr); };
    }

    std::size_t bytes() const override {
        return samples_.bytes() + std::span(hittingSet_).size_bytes() + stored_.bytes();
    }

private:
    HopSamples samples_;
    std::vector<VertexId> hittingSet_;
    ReplacementTable stored_;
};

} // namespace

Builder grandoniWilliamsBuilder() {
    return {.method = Method::GrandoniWilliams,
            .name = "grandoni-williams",
            .title = "Grandoni and Vassilevska Williams: a hitting set",
            .estimate =
                [](const Graph& graph, const BuildOptions& options) {
                    const GraphCounts n(graph);
                    const auto [seconds, bytes] = samplingCost(n);
                    const double query = 8e-9 * n.vertices;
                    return n.total(seconds + n.pairs * (2 * n.searchSeconds + 2 * n.hops * query),
                                   bytes + n.pairs * (8 + 2 * n.hops * n.lengthBytes), query,
                                   options);
                },
            .build = buildFrom<Method::GrandoniWilliams, makeCertified<SamplesAndHittingSet>>,
            .mostSeconds = kLongestFamilyBuild,
            .bounds = "2012: builds in Õ(n^2.8729 M), answers in Õ(n^0.8)"};
}

} // namespace byway
