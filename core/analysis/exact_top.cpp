#include "core/analysis/exact_top.h"

#include "core/analysis/set_plan.h"

namespace byway {

ExactTop::ExactTop(const Graph& graph, const FailureSlots& slots, ScenarioOptions options,
                   double mostSeconds)
    : graph_(graph), slots_(slots), options_(std::move(options)), mostSeconds_(mostSeconds) {
    options_.sample.reset();
    options_.answerer = Method::Hierarchy;
}

void ExactTop::apply(SlotHarms& estimate) const {
    for (const auto& [slot, harm] : known_) {
        estimate.harms[slot] = harm;
        estimate.madeExact.insert(slot);
    }
    if (totals_) {
        estimate.routedDemand = totals_->routedDemand;
        estimate.travel = totals_->travel;
    }
}

bool ExactTop::improve(SlotHarms& estimate, const Control& control) {
    // An estimate that was too high drops out of the top, and another takes its place. That must
    // not go on until the whole ranking has been made this way.
    constexpr std::size_t kMostTimesTop = 5;
    for (const auto& [first, last] : slots_.lists()) {
        std::vector<std::size_t> top(std::min(options_.exactTop, last - first));
        std::ranges::partial_sort_copy(std::views::iota(first, last), top,
                                       [&](std::size_t a, std::size_t b) {
                                           return std::pair(estimate.harms[a].severity(), b) >
                                                  std::pair(estimate.harms[b].severity(), a);
                                       });
        std::erase_if(top, [&](std::size_t slot) { return known_.contains(slot); });
        if (top.empty() || std::cmp_greater_equal(
                               std::distance(known_.lower_bound(first), known_.lower_bound(last)),
                               kMostTimesTop * std::min(options_.exactTop, last - first)))
            continue;
        const auto plan = planByHierarchy(graph_, top.size(), options_, mostSeconds_, control);
        if (!plan)
            return false;
        options_.hierarchy = plan->hierarchy;
        std::vector<FailureList> sets;
        sets.reserve(top.size());
        for (const std::size_t slot : top)
            sets.push_back(slots_.failuresAt(slot));
        const auto exact = scenarioHarms(graph_, sets, options_, control);
        for (std::size_t i = 0; i < top.size(); ++i)
            known_.emplace(top[i], exact.harms[i]);
        totals_ = static_cast<const SampleTotals&>(exact);
        apply(estimate);
        return true;
    }
    return false;
}

} // namespace byway
