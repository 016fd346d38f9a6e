#include "core/oracles/hierarchy/sweep.h"

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/oracles/hierarchy/sweep.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace byway::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <class Lane>
using QuarterTag = hn::CappedTag<Lane, kLaneCount / 4>;

/// `climbed` holds only the sources' zeros at first. The ancestors come in postorder, so the row
/// at each depth gathers the offers to the one ancestor there that is still to come.
template <class Lane>
void climbLanes(typename LaneSweep<Lane>::State& state) {
    const QuarterTag<Lane> d;
    const Metric& metric = *state.plan->metric;
    for (std::size_t i = 0; i < state.ancestors.size(); ++i) {
        Lane* own = state.climbed[i].data();
        Lane* offered = state.byDepth[metric.order().depthOf(state.ancestors[i])].data();
        for (std::size_t at = 0; at < kLaneCount; at += hn::Lanes(d)) {
            hn::Store(hn::Min(hn::Load(d, own + at), hn::Load(d, offered + at)), d, own + at);
            hn::Store(hn::Set(d, kNoPathIn<Lane>), d, offered + at);
        }
        for (const Metric::Shortcut& up : metric.at(state.ancestors[i], Metric::Way::Up)) {
            const auto length = hn::Set(d, static_cast<Lane>(up.length));
            Lane* above = state.byDepth[metric.order().depthOf(up.higher)].data();
            for (std::size_t at = 0; at < kLaneCount; at += hn::Lanes(d))
                hn::Store(hn::Min(hn::Load(d, above + at), hn::Add(hn::Load(d, own + at), length)),
                          d, above + at);
        }
    }
}

/// Four vectors stay in registers while a vertex's shortcuts go by.
template <class Lane>
HWY_INLINE void descendTo(std::span<const typename SweepPlan<Lane>::Descent> descents,
                          const Lanes<Lane>* byDepth, const Lane* initial, Lane* kept,
                          Lane* shown) {
    const QuarterTag<Lane> d;
    const std::size_t n = hn::Lanes(d);
    for (std::size_t at = 0; at < kLaneCount; at += 4 * n) {
        auto v0 = hn::Load(d, initial + at), v1 = hn::Load(d, initial + at + n);
        auto v2 = hn::Load(d, initial + at + 2 * n), v3 = hn::Load(d, initial + at + 3 * n);
        for (const auto& descent : descents) {
            const Lane* above = byDepth[descent.fromDepth].data() + at;
            const auto length = hn::Set(d, descent.length);
            v0 = hn::Min(v0, hn::Add(hn::Load(d, above), length));
            v1 = hn::Min(v1, hn::Add(hn::Load(d, above + n), length));
            v2 = hn::Min(v2, hn::Add(hn::Load(d, above + 2 * n), length));
            v3 = hn::Min(v3, hn::Add(hn::Load(d, above + 3 * n), length));
        }
        hn::Store(v0, d, kept + at), hn::Store(v1, d, kept + at + n);
        hn::Store(v2, d, kept + at + 2 * n), hn::Store(v3, d, kept + at + 3 * n);
        hn::Store(v0, d, shown + at), hn::Store(v1, d, shown + at + n);
        hn::Store(v2, d, shown + at + 2 * n), hn::Store(v3, d, shown + at + 3 * n);
    }
}

template <class Lane>
void descendLanes(typename LaneSweep<Lane>::State& state, std::span<Lanes<Lane>> rows) {
    Lanes<Lane> unreached;
    unreached.fill(kNoPathIn<Lane>);
    const auto* visit = state.plan->visits.data() + state.nextVisit;
    const auto* descent = state.plan->descents.data() + state.nextDescent;
    Lanes<Lane>* byDepth = state.byDepth.data();
    std::vector<Position>& ancestors = state.ancestors;
    // A vertex that is no target writes a row too, which the next one overwrites.
    for (std::size_t row = 0; row < rows.size(); ++visit) {
        while (!ancestors.empty() && ancestors.back() > visit->position)
            ancestors.pop_back();
        const bool isClimbed = !ancestors.empty() && ancestors.back() == visit->position;
        descendTo<Lane>({descent, visit->shortcutCount}, byDepth,
                        (isClimbed ? state.climbed[ancestors.size() - 1] : unreached).data(),
                        byDepth[visit->depth].data(), rows[row].data());
        descent += visit->shortcutCount;
        row += visit->isTarget ? 1 : 0;
    }
    state.nextVisit = static_cast<std::size_t>(visit - state.plan->visits.data());
    state.nextDescent = static_cast<std::size_t>(descent - state.plan->descents.data());
}

// Highway dispatches plain functions only.
void climbNarrow(LaneSweep<std::int32_t>::State& state) {
    climbLanes<std::int32_t>(state);
}
void climbWide(LaneSweep<std::int64_t>::State& state) {
    climbLanes<std::int64_t>(state);
}
void descendNarrow(LaneSweep<std::int32_t>::State& state, std::span<Lanes<std::int32_t>> rows) {
    descendLanes(state, rows);
}
void descendWide(LaneSweep<std::int64_t>::State& state, std::span<Lanes<std::int64_t>> rows) {
    descendLanes(state, rows);
}

} // namespace byway::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace byway {

HWY_EXPORT(climbNarrow);
HWY_EXPORT(climbWide);
HWY_EXPORT(descendNarrow);
HWY_EXPORT(descendWide);

template <class Lane>
SweepPlan<Lane>::SweepPlan(const Metric& lengths, std::span<const Position> targets)
    : metric(&lengths) {
    const Elimination& order = lengths.order();
    IdVector<Position, bool> isNeeded(order.vertexCount());
    for (const Position target : targets)
        isNeeded[target] = true;
    for (const Position v : order.positions())
        for (const Metric::Shortcut& down : lengths.at(v, Metric::Way::Down))
            isNeeded[down.higher] = isNeeded[down.higher] || isNeeded[v];
    auto target = targets.begin();
    for (const Position v : order.positions() | std::views::reverse) {
        if (!isNeeded[v])
            continue;
        const auto down = lengths.at(v, Metric::Way::Down);
        const bool isTarget = target != targets.end() && *target == v;
        target += isTarget ? 1 : 0;
        visits.push_back({v, order.depthOf(v), static_cast<std::uint32_t>(down.size()), isTarget});
        for (const auto& [higher, length] : down)
            descents.push_back({order.depthOf(higher), static_cast<Lane>(length)});
    }
}

template <class Lane>
void LaneSweep<Lane>::start(std::span<const Position> sources) {
    const Elimination& order = state_.plan->metric->order();
    std::vector<Position> ascending(sources.begin(), sources.end());
    std::ranges::sort(ascending);
    // In postorder, an ancestor that is not below the next source is one of that source's too.
    std::vector<Position>& ancestors = state_.ancestors;
    ancestors.clear();
    for (std::size_t i = 0; i < ascending.size(); ++i)
        for (std::optional<Position> v = ascending[i];
             v && (i + 1 == ascending.size() || *v < ascending[i + 1]); v = order.parentOf(*v))
            ancestors.push_back(*v);

    Lanes<Lane> unreached;
    unreached.fill(kNoPathIn<Lane>);
    state_.byDepth.assign(order.height(), unreached);
    state_.climbed.assign(ancestors.size(), unreached);
    for (std::size_t lane = 0; lane < sources.size(); ++lane)
        state_
            .climbed[std::ranges::lower_bound(ancestors, sources[lane]) - ancestors.begin()][lane] =
            0;
    state_.nextVisit = state_.nextDescent = 0;
    if constexpr (sizeof(Lane) == sizeof(std::int32_t))
        HWY_DYNAMIC_DISPATCH(climbNarrow)(state_);
    else
        HWY_DYNAMIC_DISPATCH(climbWide)(state_);
}

template <class Lane>
void LaneSweep<Lane>::next(std::span<Lanes<Lane>> rows) {
    if constexpr (sizeof(Lane) == sizeof(std::int32_t))
        HWY_DYNAMIC_DISPATCH(descendNarrow)(state_, rows);
    else
        HWY_DYNAMIC_DISPATCH(descendWide)(state_, rows);
}

template struct SweepPlan<std::int32_t>;
template struct SweepPlan<std::int64_t>;
template class LaneSweep<std::int32_t>;
template class LaneSweep<std::int64_t>;

} // namespace byway
#endif
