#include "core/analysis/sweep_comparer.h"
#include "core/graph/derived_graphs.h"
#include "core/support/lazy.h"
#include "core/support/parallel.h"
#include "core/support/pool.h"

namespace byway {
namespace {

/// Holds what every set's comparison with the intact graph shares.
class IntactSweep {
public:
    IntactSweep(const SetQuestion& question, const Hierarchy& hierarchy, const Control& control)
        : question_(question), slowed_(hierarchy.on(borrowed(question.slowed))),
          metric_(hierarchy.metric({}, control)),
          bound_(metric_->distanceBound(hierarchy.network())),
          rows_(question, hierarchy.network(), metric_->order()),
          sources_(question.sample.sources().begin(), question.sample.sources().end()) {
        // Sources that are near one another share their ancestors, and lose the same targets.
        std::ranges::sort(sources_, {}, [&](VertexId v) { return metric_->order().positionOf(v); });
    }

    SetSums compare(std::size_t set, const Stage& stage) const {
        SetQuestion one = question_;
        one.sets = question_.sets.subspan(set, 1);
        const auto changed = slowed_.metric(one.sets.front(), stage.control);
        return std::max(bound_, changed->distanceBound(slowed_.network())) < kNoPathIn<std::int32_t>
                   ? compareIn(narrow_, one, *changed, stage)
                   : compareIn(wide_, one, *changed, stage);
    }

private:
    template <class Lane>
    SetSums compareIn(const Lazy<SweepPlan<Lane>>& intact, const SetQuestion& one,
                      const Metric& changed, const Stage& stage) const {
        const auto& before = intact.get([&] { return SweepPlan<Lane>(*metric_, rows_.positions); });
        const SweepPlan<Lane> after(changed, rows_.positions);
        const FailureSet failed(one.sets.front());
        std::vector<VertexId> sources = sources_;
        const auto lost =
            std::ranges::stable_partition(sources, [&](VertexId v) { return !failed.contains(v); });
        std::vector<std::span<const VertexId>> batches;
        for (const std::span part : {std::span(sources.begin(), lost.begin()), std::span(lost)})
            for (std::size_t first = 0; first < part.size(); first += kLaneCount)
                batches.push_back(part.subspan(first, std::min(kLaneCount, part.size() - first)));
        // In a random order, few batches improve on a target's worst pair.
        Random(1).shuffle(batches);

        Pool<std::optional<SweepComparer<Lane>>> comparers({});
        parallelFor(batches.size(), stage, [&](std::size_t i) {
            comparers.use([&](std::optional<SweepComparer<Lane>>& comparer) {
                if (!comparer)
                    comparer.emplace(one, failed, rows_, before, after);
                comparer->add(batches[i], stage.control);
            });
        });
        SetSums sums(one);
        for (const auto& comparer : comparers.all())
            comparer->addTo(sums);
        return sums;
    }

    const SetQuestion& question_;
    Hierarchy slowed_;
    std::shared_ptr<const Metric> metric_;
    Length bound_;
    SweepRows rows_;
    std::vector<VertexId> sources_;
    Lazy<SweepPlan<std::int32_t>> narrow_;
    Lazy<SweepPlan<std::int64_t>> wide_;
};

} // namespace

SetSums sumByHierarchy(const SetQuestion& question, const Hierarchy& hierarchy,
                       const Control& control) {
    const IntactSweep intact(question, hierarchy, control);
    if (question.sets.size() == 1)
        return intact.compare(0, {control, Phase::Comparing});
    SetSums sums(question);
    parallelFor(question.sets.size(), {control, Phase::Comparing}, [&](std::size_t set) {
        const SetSums one = intact.compare(set, {{control.stop, {}}});
        sums.sets[set] = one.sets.front();
        if (set == 0)
            sums.intact = one.intact;
    });
    return sums;
}

} // namespace byway
