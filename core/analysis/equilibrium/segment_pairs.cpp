#include "core/analysis/equilibrium/segment_pairs.h"

#include <algorithm>

namespace byway::assignment {
namespace {

struct SegmentSums {
    double time = 0;
    double slope = 0;
    /// This much runs the whole length of the segment.
    double flow = kNever;
};

SegmentSums segmentSums(std::span<BushArc* const> segment, const LoadedArcs& arcs) {
    SegmentSums sums;
    for (const BushArc* each : segment)
        sums = {sums.time + arcs[each->arc].time, sums.slope + arcs[each->arc].slope,
                std::min(sums.flow, each->flow)};
    return sums;
}

/// Moves flow from the first segment to the second. Returns by how much the second is then slower.
double moveFlow(const SegmentPair& pair, double flow, LoadedArcs& arcs) {
    const auto add = [&](std::span<BushArc* const> segment, double added) {
        double time = 0;
        for (BushArc* each : segment) {
            each->flow += added;
            arcs.setLoad(each->arc, arcs[each->arc].load + added);
            time += arcs[each->arc].time;
        }
        return time;
    };
    return add(pair[1], flow) - add(pair[0], -flow);
}

} // namespace

Shift shiftFlow(const SegmentPair& pair, LoadedArcs& arcs) {
    // A difference below this share of the time is rounding.
    constexpr double kRounding = 1e-15;
    constexpr int kMostHalvings = 60;
    SegmentSums from = segmentSums(pair[0], arcs);
    SegmentSums to = segmentSums(pair[1], arcs);
    const bool isBack = from.time < to.time;
    if (isBack)
        std::swap(from, to);
    const double excess = from.time - to.time;
    if (from.flow <= 0 || excess <= kRounding * from.time)
        return {};

    const SegmentPair slowerFirst = isBack ? SegmentPair{pair[1], pair[0]} : pair;
    const double slope = from.slope + to.slope;
    double step = slope * from.flow > excess ? excess / slope : from.flow;
    double overshoot = moveFlow(slowerFirst, step, arcs);
    // An empty road has no slope, so a step onto it can go much too far.
    for (int i = 0; i < kMostHalvings && overshoot > excess / 2 + kRounding * from.time; ++i) {
        step /= 2;
        overshoot = moveFlow(slowerFirst, -step, arcs);
    }
    return {isBack ? -step : step, excess * from.flow};
}

void SegmentPairs::clear() {
    arcs_.clear();
    kept_.clear();
}

void SegmentPairs::add(const SegmentPair& pair) {
    const std::size_t second = arcs_.size() + pair[0].size();
    kept_.push_back({arcs_.size(), second, second + pair[1].size()});
    for (const auto segment : pair)
        arcs_.insert(arcs_.end(), segment.begin(), segment.end());
}

SegmentPair SegmentPairs::segmentsOf(const Kept& pair) const {
    const std::span all(arcs_);
    return {all.subspan(pair.first, pair.second - pair.first),
            all.subspan(pair.second, pair.end - pair.second)};
}

double SegmentPairs::shiftAll(LoadedArcs& arcs) {
    double lost = 0;
    for (Kept& pair : kept_) {
        const Shift shift = shiftFlow(segmentsOf(pair), arcs);
        pair.step = shift.flow;
        lost += shift.lost;
    }
    std::erase_if(kept_, [](const Kept& pair) { return pair.step == 0; });
    return lost;
}

void SegmentPairs::extrapolate(LoadedArcs& arcs) {
    constexpr int kMostDoublings = 30;
    for (int doubling = 0; doubling < kMostDoublings; ++doubling) {
        for (Kept& pair : kept_) {
            const SegmentPair segments = segmentsOf(pair);
            const double room = segmentSums(segments[pair.step > 0 ? 0 : 1], arcs).flow;
            pair.step = std::copysign(std::clamp(room, 0.0, 2 * std::abs(pair.step)), pair.step);
            moveFlow(segments, pair.step, arcs);
        }
        // The objective is convex, so it fell all along the stride if it is still falling.
        double rise = 0;
        for (const Kept& pair : kept_) {
            const SegmentPair segments = segmentsOf(pair);
            rise += pair.step *
                    (segmentSums(segments[1], arcs).time - segmentSums(segments[0], arcs).time);
        }
        if (rise >= 0) {
            for (const Kept& pair : kept_ | std::views::reverse)
                moveFlow(segmentsOf(pair), -pair.step, arcs);
            return;
        }
    }
}

} // namespace byway::assignment
