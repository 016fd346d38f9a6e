#include "core/builders/sampled_oracle.h"

#include "core/support/parallel.h"

namespace byway {

Length SampledOracle::hopBound(const Network& network, Length radius) {
    const Length hops = (radius + network.leastWeight() - 1) / network.leastWeight();
    return std::max<Length>(2, std::min(hops, static_cast<Length>(network.vertexCount())));
}

SampledOracle::SampledOracle(const ShortestPaths& paths, Length radius, std::size_t samplesPerKind,
                             Seed seed, const Stage& stage)
    : paths_(&paths), radius_(radius), withoutVertex_(paths.vertexCount()),
      withoutLink_(paths.network().arcCount()) {
    const Network& network = paths.network();
    samples_.seed = seed;
    samples_.oneIn = static_cast<std::uint64_t>(hopBound(network, radius));
    samples_.solved.resize(2 * samplesPerKind);

    // A heavier arc is on no path below the radius.
    std::vector<ArcId> light;
    for (const ArcId id : network.arcIds())
        if (network.arc(id).weight < radius)
            light.push_back(id);

    parallelFor(samples_.solved.size(), stage, [&](std::size_t i) {
        const auto sample = idAt<SampleId>(i);
        std::vector<ArcId> kept;
        std::ranges::copy_if(light, std::back_inserter(kept),
                             [&](ArcId id) { return samples_.keeps(sample, network.arc(id)); });
        samples_.solved[sample] =
            TruncatedAllPairs(network, kept, radius, deriveSeed(seed, {i}), stage.control);
    });

    for (const SampleId sample : firstIds<SampleId>(samples_.solved.size())) {
        stage.control.throwIfCancelled();
        for (const VertexId vertex : network.vertexIds())
            if (samples_.drops(sample, vertex))
                withoutVertex_[vertex].push_back(sample);
        for (const ArcId id : light)
            if (network.arc(id).link == id && samples_.drops(sample, network.arc(id)))
                withoutLink_[id].push_back(sample);
    }
}

std::span<const SampleId> SampledOracle::samplesWithout(Fault fault) const {
    if (const auto* vertex = std::get_if<VertexId>(&fault))
        return withoutVertex_[*vertex];
    return withoutLink_[paths_->network().arc(std::get<ArcId>(fault)).link];
}

void SampledOracle::answer(VertexId source, std::span<Question> questions) const {
    for (auto& [target, fault, distance, witness] : questions) {
        distance = radius_;
        if (fault == Fault(source) || fault == Fault(target))
            continue;
        if (!paths_->contains(source, target, fault)) {
            distance = std::min(paths_->distance(source, target), radius_);
            continue;
        }
        for (const SampleId id : samplesWithout(fault)) {
            if (const Length found = samples_.solved[id].distance(source, target);
                found < distance) {
                distance = found;
                witness = id;
            }
        }
    }
}

} // namespace byway
