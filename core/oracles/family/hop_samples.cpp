#include "core/oracles/family/hop_samples.h"

#include "core/support/parallel.h"

#include <atomic>
#include <cmath>

namespace byway {
namespace {

/// Runs `hops` rounds of Bellman and Ford's algorithm, each from the vertices that the last
/// changed.
IdVector<VertexId, Length> shortDistances(const NormalizedGraph& network, VertexId source,
                                          std::size_t hops, const std::vector<bool>& isDropped) {
    IdVector<VertexId, Length> distance(network.vertexCount(), kInfinite);
    if (isDropped[index(source)])
        return distance;
    std::vector<std::pair<VertexId, Length>> frontier{{source, distance[source] = 0}};
    for (std::size_t round = 0; round < hops && !frontier.empty(); ++round) {
        std::vector<std::pair<VertexId, Length>> next;
        for (const auto& [tail, reach] : frontier)
            for (const auto& [head, arc, weight] : network.outArcs(tail))
                if (reach + weight < distance[head] && !isDropped[index(head)] &&
                    !isDropped[network.vertexCount() + index(arc)])
                    next.emplace_back(head, distance[head] = reach + weight);
        std::erase_if(next,
                      [&](const auto& entry) { return entry.second > distance[entry.first]; });
        frontier = std::move(next);
    }
    return distance;
}

Fault faultAt(const NormalizedGraph& network, std::size_t number) {
    return number < network.vertexCount() ? Fault(idAt<VertexId>(number))
                                          : Fault(idAt<ArcId>(number - network.vertexCount()));
}

} // namespace

SamplingPlan::SamplingPlan(std::size_t vertexCount, Seed chosen)
    : seed(deriveSeed(chosen, {11})),
      hops(std::max<std::size_t>(3, static_cast<std::size_t>(std::sqrt(vertexCount)))) {
    const double logVertices = std::log(static_cast<double>(vertexCount) + 2);
    perKind = static_cast<std::size_t>(std::ceil(3 * logVertices * static_cast<double>(hops)));
    hittingSet = {deriveSeed(chosen, {12}), std::min(1.0, logVertices / static_cast<double>(hops))};
}

void SamplingPlan::raise() {
    perKind += hittingSet.rate < 1 ? perKind / 4 : perKind;
    hittingSet.rate = std::min(1.0, 1.5 * hittingSet.rate);
}

HopSamples::HopSamples(const NormalizedGraph& network, const SamplingPlan& plan, const Stage& stage)
    : vertexCount_(network.vertexCount()), lacking_(vertexCount_ + network.arcCount()),
      distances_(2 * plan.perKind * vertexCount_ * vertexCount_, network.pathBound()) {
    // Even samples drop vertices, and odd ones arcs.
    std::vector<std::vector<bool>> isDropped(2 * plan.perKind, std::vector<bool>(lacking_.size()));
    for (std::size_t element = 0; element < lacking_.size(); ++element) {
        for (std::size_t sample = element < vertexCount_ ? 0 : 1; sample < isDropped.size();
             sample += 2) {
            if (deriveSeed(plan.seed, {sample, element}) % plan.hops == 0) {
                isDropped[sample][element] = true;
                lacking_[element].push_back(sample);
            }
        }
    }
    parallelFor(isDropped.size(), stage, [&](std::size_t sample) {
        std::size_t slot = sample * vertexCount_ * vertexCount_;
        for (const VertexId u : network.vertexIds())
            for (const Length distance : shortDistances(network, u, plan.hops, isDropped[sample]))
                distances_.set(slot++, distance);
    });
}

bool isExact(const ShortestPaths& paths, const std::function<PairAnswers(Fault)>& answersWithout,
             const Stage& stage) {
    const NormalizedGraph& network = paths.network();
    std::atomic<bool> hasMiss = false;
    parallelFor(network.vertexCount() + network.arcCount(), stage, [&](std::size_t number) {
        const Fault f = faultAt(network, number);
        const auto* arc = std::get_if<ArcId>(&f);
        const VertexId head = arc ? network.arc(*arc).head : std::get<VertexId>(f);
        PairAnswers answers;
        for (const VertexId u : network.vertexIds()) {
            if (hasMiss || f == Fault(u) || !paths.contains(u, head, f))
                continue;
            if (!answers)
                answers = answersWithout(f);
            IdVector<VertexId, Length> row;
            for (const VertexId v : network.vertexIds())
                row.push_back(f == Fault(v)             ? kInfinite
                              : paths.contains(u, v, f) ? answers(u, v)
                                                        : paths.distance(u, v));
            for (const ArcId id : network.arcIds())
                if (const Arc& next = network.arc(id);
                    f != Fault(id) && f != Fault(next.head) &&
                    row[next.tail] + next.weight < row[next.head])
                    hasMiss = true;
        }
    });
    return !hasMiss;
}

std::pair<double, double> samplingCost(const GraphCounts& n) {
    const SamplingPlan plan(static_cast<std::size_t>(n.vertices), 1);
    const double samples = 2 * 1.6 * static_cast<double>(plan.perKind);
    return {samples * n.vertices * (n.searchSeconds + 6e-9 * n.arcs) +
                n.pairs * 5e-9 * (n.vertices + n.arcs),
            samples * n.pairs * n.lengthBytes};
}

} // namespace byway
