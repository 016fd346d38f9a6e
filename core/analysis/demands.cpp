#include "core/analysis/demands.h"

#include <numeric>
#include <stdexcept>

namespace byway {

Demands::Demands(std::vector<Demand> listed) {
    const auto pairOf = [](const Demand& demand) {
        return std::pair(demand.source, demand.target);
    };
    std::ranges::sort(listed, {}, pairOf);
    std::vector<Demand> merged;
    Volume sum = 0;
    for (const Demand& demand : listed) {
        if (demand.volume < 0 || demand.volume > kMostVolume - sum)
            throw std::invalid_argument(
                "a demand is negative, or they are too large to add up exactly");
        sum += demand.volume;
        if (!merged.empty() && pairOf(merged.back()) == pairOf(demand))
            merged.back().volume += demand.volume;
        else if (demand.volume > 0)
            merged.push_back(demand);
    }
    listed_ = std::make_shared<const std::vector<Demand>>(std::move(merged));
}

std::vector<VertexId> Demands::sourcesIn(const Graph& graph) const {
    if (!listed_)
        return {graph.vertexIds().begin(), graph.vertexIds().end()};
    std::vector<VertexId> sources;
    for (const auto& [source, target, volume] : *listed_) {
        if (index(std::max(source, target)) >= graph.vertexCount())
            throw std::out_of_range("a demand names a vertex that the graph lacks");
        if (source != target && (sources.empty() || sources.back() != source))
            sources.push_back(source);
    }
    return sources;
}

Volume Demands::total(const Graph& graph) const {
    const auto n = static_cast<Volume>(graph.vertexCount());
    return listed_ ? std::accumulate(
                         listed_->begin(), listed_->end(), Volume{0},
                         [](Volume sum, const Demand& demand) { return sum + demand.volume; })
                   : n * (n - 1);
}

Demands Demands::reversed() const {
    if (!listed_)
        return {};
    std::vector<Demand> back = *listed_;
    for (Demand& demand : back)
        std::swap(demand.source, demand.target);
    return Demands(std::move(back));
}

} // namespace byway
