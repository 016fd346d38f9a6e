#include "core/paper/builders/segment_maxima.h"

namespace byway {

SegmentMaxima::Choice SegmentMaxima::search(VertexId target, Key s, Key t, Length cap,
                                            const std::function<void(const YProbe&)>& watch) {
    const RangeMaximum& maxima = rejoinMaximum(t);
    const auto rejoin = [&](unsigned y) { return std::min(maxima[t.position - y], cap); };
    const auto leave = [&](unsigned y) {
        return y == s.position ? cap
                               : std::min(tables_.excess(tables_.leaveSlot(s, target, y)), cap);
    };
    const unsigned y = findY(
        s.position, t.position, rejoin, leave,
        [&](unsigned a, unsigned b) {
            return t.position - maxima.find(t.position - b, t.position - a);
        },
        watch);
    return {y, std::min(rejoin(y), leave(y))};
}

/// Returns a range maximum over the excess of d(u, t, x), for each x that t covers, counted back
/// from t.
const RangeMaximum& SegmentMaxima::rejoinMaximum(Key t) {
    rejoinMaxima_.resize(tables_.paths().vertexCount());
    auto& maxima = rejoinMaxima_[t.vertex];
    if (!maxima) {
        const PairSlots pair = tables_.slotsOf(source_, VertexId{t.vertex});
        std::vector<Length> values{kInfinite}; // No path that avoids t passes t.
        for (unsigned i = 1; i <= (pair.keys.empty() ? pair.prefix : pair.suffix); ++i)
            values.push_back(tables_.excess(pair.beforeTarget(i)));
        maxima.emplace(std::move(values));
    }
    return *maxima;
}

} // namespace byway
