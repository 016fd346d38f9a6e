#include "core/oracles/family/family.h"
#include "core/oracles/family/hop_samples.h"

#include <cmath>

namespace byway {
namespace {

/// Implements the oracle of Weimann and Yuster. The hitting set B cuts a long replacement path into
/// pieces that the samples know, so a query is Dijkstra on the complete graph over B, u and v. It
/// never reads the graph's own arcs.
class SamplesAndSearch final : public DetourStructure {
public:
    SamplesAndSearch(const ShortestPaths& shortest, const SamplingPlan& plan, const Stage& stage)
        : DetourStructure(shortest), samples_(shortest.network(), plan, stage),
          hittingSet_(plan.hittingSet.members(shortest.vertexCount())) {}

    Length detour(VertexId u, VertexId v, Fault f,
                  std::vector<Candidate>* compared) const override {
        struct Stop {
            VertexId vertex;
            Length distance = kInfinite;
            std::size_t previous = 0;
        };
        const std::span lacking = samples_.lacking(f);
        std::vector<Stop> stops{{u, 0}, {v}};
        for (const VertexId b : hittingSet_)
            if (b != u && b != v)
                stops.push_back({b});
        // The stops up to `done` are settled, and the nearest of the rest joins them.
        std::size_t done = 0;
        for (; stops[done].vertex != v && stops[done].distance < kInfinite; ++done) {
            const std::span rest = std::span(stops).subspan(done + 1);
            for (Stop& next : rest)
                if (const Length reach =
                        stops[done].distance +
                        samples_.distance(stops[done].vertex, next.vertex, lacking);
                    reach < next.distance)
                    next = {next.vertex, reach, done};
            std::swap(rest.front(), *std::ranges::min_element(rest, {}, &Stop::distance));
        }
        std::vector<VertexId> joins;
        for (std::size_t at = stops[done].previous; compared && at != 0; at = stops[at].previous)
            joins.insert(joins.begin(), stops[at].vertex);
        noted(compared, Candidate::Kind::Samples, samples_.distance(u, v, lacking), {},
              lacking.size());
        return noted(compared, Candidate::Kind::HittingSet, stops[done].distance, joins,
                     hittingSet_.size());
    }

    /// Floyd and Warshall's algorithm, with only B in between, gives all those searches at once.
    PairAnswers answersWithout(Fault f) const {
        const auto ids = paths.network().vertexIds();
        const auto table = std::make_shared<PairTable<Length>>(paths.vertexCount());
        for (const VertexId u : ids)
            for (const VertexId v : ids)
                (*table)(u, v) = samples_.distance(u, v, samples_.lacking(f));
        for (const VertexId b : hittingSet_)
            for (const VertexId u : ids)
                if (const Length reach = (*table)(u, b); reach < kInfinite)
                    std::ranges::transform(table->row(u), table->row(b), table->row(u).begin(),
                                           [reach](Length known, Length onward) {
                                               return std::min(known, reach + onward);
                                           });
        return [table](VertexId u, VertexId v) { return (*table)(u, v); };
    }

    std::size_t bytes() const override {
        return samples_.bytes() + std::span(hittingSet_).size_bytes();
    }

private:
    HopSamples samples_;
    std::vector<VertexId> hittingSet_;
};

} // namespace

Builder weimannYusterBuilder() {
    return {.method = Method::WeimannYuster,
            .name = "weimann-yuster",
            .title = "Weimann and Yuster: samples, and a search",
            .estimate =
                [](const Graph& graph, const BuildOptions& options) {
                    const GraphCounts n(graph);
                    const auto [seconds, bytes] = samplingCost(n);
                    const double lacking = 4 * std::log(n.vertices + 2);
                    const double checking = (n.vertices + std::min(n.arcs, 8 * n.vertices)) *
                                            n.pairs * (0.3e-9 * n.vertices + 0.7e-9 * lacking);
                    return n.total(seconds + checking, bytes, 0.15e-9 * n.pairs * lacking, options);
                },
            .build = buildFrom<Method::WeimannYuster, makeCertified<SamplesAndSearch>>,
            .mostSeconds = kLongestFamilyBuild,
            .bounds = "2013: builds in Õ(n^(1−α+ω) M), answers in Õ(n^(1+α))"};
}

} // namespace byway
