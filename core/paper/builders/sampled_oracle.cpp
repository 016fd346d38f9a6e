#include "core/paper/builders/sampled_oracle.h"

#include "core/graph/parallel_vertices.h"

namespace byway {

struct SampledOracle::Solved {
    SampleId id{};
    IdVector<VertexId, std::uint8_t> dropsVertex;
    IdVector<ArcId, std::uint8_t> dropsArc;
    TruncatedAllPairs distances;
};

Length SampledOracle::hopBound(const NormalizedGraph& network, Length radius) {
    const Length hops = (radius + network.leastWeight() - 1) / network.leastWeight();
    return std::max<Length>(2, std::min(hops, static_cast<Length>(network.vertexCount())));
}

SampledOracle::SampledOracle(const ShortestPaths& paths, Length radius, Seed seed)
    : paths_(&paths), radius_(radius) {
    const NormalizedGraph& network = paths.network();
    samples_.seed = seed;
    samples_.oneIn = static_cast<std::uint64_t>(hopBound(network, radius));
    std::ranges::copy_if(network.arcIds(), std::back_inserter(lightArcs_),
                         [&](ArcId id) { return network.arc(id).weight < radius; });
    for (const VertexId u : network.vertexIds()) {
        Samples::Source& source = samples_.sources.emplace_back();
        std::uint32_t count = 0;
        for (const TreeNode& node : paths.outTree(u)) {
            source.firstFinding.push_back(count);
            count += node.hops > 0 && node.distance < radius ? 2U * node.hops - 1 : 0;
        }
        source.findings.resize(count);
    }
}

SampledOracle::Solved SampledOracle::solve(SampleId sample, const Multiplier& multiplier,
                                           AllPairsRoutine routine) const {
    const NormalizedGraph& network = paths_->network();
    Solved solved{sample, {}, IdVector<ArcId, std::uint8_t>(network.arcCount()), {}};
    for (const VertexId vertex : network.vertexIds())
        solved.dropsVertex.push_back(samples_.drops(sample, vertex));
    std::vector<ArcId> kept;
    for (const ArcId id : lightArcs_) {
        const Arc& arc = network.arc(id);
        solved.dropsArc[id] = samples_.drops(sample, arc);
        if (!solved.dropsArc[id] && !solved.dropsVertex[arc.tail] && !solved.dropsVertex[arc.head])
            kept.push_back(id);
    }
    solved.distances = TruncatedAllPairs(
        network, kept, radius_, deriveSeed(samples_.seed, {index(sample)}), multiplier, routine);
    return solved;
}

/// Takes the samples in order and keeps only strict improvements, so the thread count has no
/// effect.
void SampledOracle::collectFindings(VertexId u, std::span<const Solved> batch) {
    Samples::Source& source = samples_.sources[u];
    for (const VertexId v : paths_->network().vertexIds()) {
        const TreeNode& target = paths_->node(u, v);
        if (v == u || target.distance >= radius_)
            continue;
        const auto offer = [&](unsigned place, auto isDropped) {
            Samples::Finding& finding = source.findings[source.firstFinding[index(v)] + place];
            const Solved* best = nullptr;
            for (auto sample = batch.begin();
                 sample != batch.end() && finding.distance > target.distance; ++sample) {
                if (isDropped(*sample) && sample->distances.distance(u, v) < finding.distance) {
                    finding.distance = sample->distances.distance(u, v);
                    best = &*sample;
                }
            }
            if (best) {
                const auto first = static_cast<std::uint32_t>(source.arcs.size());
                best->distances.appendArcs(u, v, source.arcs);
                finding = {finding.distance, best->id, first,
                           static_cast<std::uint32_t>(source.arcs.size()) - first};
            }
        };
        for (VertexId x = v; x != u; x = VertexId{paths_->node(u, x).parent}) {
            const unsigned position = paths_->node(u, x).hops;
            offer(2 * position - 2, [arc = paths_->lastArc(u, x)](const Solved& sample) {
                return sample.dropsArc[arc] != 0;
            });
            if (x != v)
                offer(2 * position - 1,
                      [x](const Solved& sample) { return sample.dropsVertex[x] != 0; });
        }
    }
}

void SampledOracle::addSamples(std::size_t perKind, const Multiplier& multiplier,
                               const Stage& stage) {
    const AllPairsRoutine routine = routineFor(paths_->network(), radius_, multiplier.products());
    const std::size_t wanted = 2 * perKind;
    for (std::size_t done = 0; done < wanted; done += kBatch) {
        std::vector<Solved> batch(std::min(kBatch, wanted - done));
        const auto share = [&](std::size_t count) {
            return static_cast<double>(count) / static_cast<double>(wanted);
        };
        parallelFor(batch.size(), stage.part(stage.phase, share(done), share(done + batch.size())),
                    [&](std::size_t i) {
                        batch[i] = solve(idAt<SampleId>(samples_.count + i), multiplier, routine);
                    });
        parallelForVertices(paths_->vertexCount(), {{stage.control.stop, {}}},
                            [&](VertexId u) { collectFindings(u, batch); });
        samples_.count += batch.size();
    }
}

void SampledOracle::answer(VertexId source, std::span<Question> questions) const {
    for (auto& [target, fault, distance, witness] : questions) {
        const bool failsAnEnd = fault == Fault(source) || fault == Fault(target);
        distance = failsAnEnd ? radius_ : std::min(paths_->distance(source, target), radius_);
        if (distance == radius_ || !paths_->contains(source, target, fault))
            continue;
        const Samples::Finding& finding = samples_.find(*paths_, source, target, fault);
        distance = std::min(finding.distance, radius_);
        if (distance < radius_)
            witness = finding.sample;
    }
}

} // namespace byway
