#include "core/analysis/source_sample.h"

#include <cmath>

namespace byway {

SourceSample::SourceSample(const Graph& graph, const AnalysisOptions& options)
    : sources_(options.demands.sourcesIn(graph)), isAsked_(options.sample.has_value()) {
    if (options.allPairs)
        sources_ = Demands().sourcesIn(graph);
    sourceCount_ = sources_.size();
    hasAllPairs_ = sourceCount_ == graph.vertexCount();
    Random(deriveSeed(options.seed, {7})).shuffle(sources_);
    sources_.resize(
        std::min(sourceCount_, std::max<std::size_t>(options.sample.value_or(sourceCount_), 1)));
    while (Total{graph.pathBound()} * options.demands.total(graph) >> shift_ > Total{1} << 62)
        ++shift_;
}

Harm SourceSample::estimate(const HarmSum& sum, std::size_t done) const {
    Harm harm = sum.harm;
    if (!hasAllPairs_) {
        harm.pairsCut = 0;
        harm.addedDistance = 0;
    }
    if (done == sourceCount_)
        return harm;
    const auto all = static_cast<double>(sourceCount_);
    const auto taken = static_cast<double>(done);
    const auto errorOf = [&](Total total, Total squares, int shift) {
        const auto linear = static_cast<double>(total);
        // One source shows no spread, so its whole value counts as error.
        const double spread = std::ldexp(static_cast<double>(squares), 2 * shift) -
                              (done > 1 ? linear * linear / taken : 0);
        if (spread <= 1e-12 * linear * linear)
            return unseenError(done) * std::abs(linear) / taken;
        return all * std::sqrt((1 - taken / all) * spread / std::max(taken - 1, 1.0) / taken);
    };
    harm.cutError = errorOf(harm.demandCut, sum.cutSquares, 0);
    harm.addedError = errorOf(harm.addedTravel, sum.addedSquares, shift_);
    const auto scale = [&](auto& total) {
        total = static_cast<std::remove_reference_t<decltype(total)>>(
            std::round(static_cast<double>(total) * all / taken));
    };
    scale(harm.pairsCut);
    scale(harm.addedDistance);
    scale(harm.demandCut);
    scale(harm.addedTravel);
    return harm;
}

} // namespace byway
