#include "core/oracles/hierarchy/source_distances.h"

namespace byway {

void SourceDistances::moveTo(VertexId source) {
    for (const Position v : touched_) {
        distances_[v] = kInfinite;
        isFinal_[v] = 0;
    }
    touched_.clear();
    metric_->climb(metric_->order().positionOf(source), Metric::Way::Up, distances_);
    // This lists every vertex that the climb wrote to.
    to(source);
}

Length SourceDistances::to(VertexId target) {
    const Elimination& order = metric_->order();
    const std::size_t first = touched_.size();
    for (std::optional<Position> v = order.positionOf(target); v && isFinal_[*v] == 0;
         v = order.parentOf(*v))
        touched_.push_back(*v);
    for (const Position v : std::span(touched_).subspan(first) | std::views::reverse) {
        Length best = distances_[v];
        for (const auto& [higher, length] : metric_->at(v, Metric::Way::Down))
            best = std::min(best, distances_[higher] + length);
        distances_[v] = best;
        isFinal_[v] = 1;
    }
    return distances_[order.positionOf(target)];
}

} // namespace byway
