#include "core/analysis/repair_order.h"

#include "core/analysis/set_plan.h"
#include "core/graph/derived_graphs.h"

#include <bit>
#include <map>
#include <numeric>

namespace byway {
namespace {

using HarmsOfStates = std::function<std::vector<Harm>(std::span<const Unrepaired>, const Control&)>;
using RepairSequence = std::vector<std::size_t>;

/// The harm after some repairs depends only on which were made, so each state is worked out once.
class RepairPlanner {
public:
    RepairPlanner(std::size_t count, const HarmsOfStates& harmsOf, std::size_t mostStates,
                  const Control& control)
        : count_(count), harmsOf_(harmsOf), mostStates_(mostStates), control_(control) {}

    RepairOrder plan() {
        RepairSequence order(count_);
        std::iota(order.begin(), order.end(), 0);
        const bool isExact = count_ <= kMostRepairsExact &&
                             (std::size_t{1} << count_) <= std::max(mostStates_, 2 * count_);
        expected_ = isExact ? std::size_t{1} << count_
                            : std::max(2 * count_, std::min(mostStates_, count_ * (count_ + 64)));
        if (isExact)
            reorder(order, 0, count_);
        else
            order = byHeuristics(order);
        return {order, harms(statesAlong(order)), isExact};
    }

private:
    using Loss = std::pair<Total, Total>;
    static Loss sum(Loss a, Loss b) { return {a.first + b.first, a.second + b.second}; }

    bool hasRoomFor(std::size_t states) const { return known_.size() + states <= mostStates_; }

    std::vector<Harm> harms(const std::vector<Unrepaired>& states) {
        // This bounds the memory that the lists of failures take.
        constexpr std::size_t kBatch = 256;
        std::vector<Unrepaired> fresh;
        std::ranges::copy_if(states, std::back_inserter(fresh),
                             [&](const Unrepaired& state) { return !known_.contains(state); });
        for (std::size_t first = 0; first < fresh.size(); first += kBatch) {
            control_.throwIfCancelled();
            const auto batch =
                std::span(fresh).subspan(first, std::min(kBatch, fresh.size() - first));
            const auto report = [&](const Progress& part) {
                const double done = double(known_.size()) + part.fraction * double(batch.size());
                if (control_.report)
                    control_.report({Phase::Repairing, 0, std::min(done / double(expected_), 1.0)});
            };
            for (std::size_t i = 0; const Harm& harm : harmsOf_(batch, {control_.stop, report}))
                known_.emplace(batch[i++], harm);
        }
        std::vector<Harm> found;
        found.reserve(states.size());
        for (const Unrepaired& state : states)
            found.push_back(known_.at(state));
        return found;
    }

    std::vector<Unrepaired> statesAlong(const RepairSequence& order) const {
        std::vector<Unrepaired> states(1, Unrepaired(count_, true));
        for (const std::size_t repair : order) {
            states.push_back(states.back());
            states.back()[repair] = false;
        }
        return states;
    }

    Loss lossOf(const RepairSequence& order) {
        Loss loss;
        for (const Harm& harm : harms(statesAlong(order)))
            loss = sum(loss, harm.severity());
        return loss;
    }

    /// Puts `width` steps in a row into their best order, by a table over their subsets. Steps keep
    /// their order where it makes no difference.
    void reorder(RepairSequence& order, std::size_t first, std::size_t width) {
        const RepairSequence steps(order.begin() + std::ptrdiff_t(first),
                                   order.begin() + std::ptrdiff_t(first + width));
        std::vector<Unrepaired> states(std::size_t{1} << width, statesAlong(order)[first + width]);
        for (std::size_t left = 1; left < states.size(); ++left) {
            states[left] = states[left & (left - 1)];
            states[left][steps[std::countr_zero(left)]] = true;
        }
        const std::vector<Harm> harm = harms(states);
        std::vector<Loss> fromHere(states.size());
        std::vector<std::size_t> next(states.size());
        for (std::size_t left = 1; left < states.size(); ++left) {
            const auto after = [left](std::size_t step) { return left ^ (std::size_t{1} << step); };
            next[left] = std::countr_zero(left);
            for (std::size_t step = 0; step < width; ++step)
                if (after(step) < left && fromHere[after(step)] < fromHere[after(next[left])])
                    next[left] = step;
            fromHere[left] = sum(harm[left].severity(), fromHere[after(next[left])]);
        }
        for (std::size_t left = states.size() - 1; left != 0; left ^= std::size_t{1} << next[left])
            order[first++] = steps[next[left]];
    }

    std::vector<Harm> harmsWithOneFlipped(const Unrepaired& state, const RepairSequence& repairs) {
        std::vector<Unrepaired> states(repairs.size(), state);
        for (std::size_t i = 0; i < repairs.size(); ++i)
            states[i][repairs[i]].flip();
        return harms(states);
    }

    /// Going forwards misses two closures on one road, since neither repair helps alone. Going
    /// backwards from the intact network sees those, and misses two that only hurt together.
    RepairSequence greedy(RepairSequence left, bool isForwards) {
        Unrepaired state(count_, isForwards);
        RepairSequence order;
        while (!left.empty()) {
            const std::vector<Harm> harm = harmsWithOneFlipped(state, left);
            const auto best =
                left.begin() + (std::ranges::min_element(harm, {}, &Harm::severity) - harm.begin());
            state[*best].flip();
            order.insert(isForwards ? order.end() : order.begin(), *best);
            left.erase(best);
        }
        return order;
    }

    RepairSequence byHeuristics(const RepairSequence& all) {
        constexpr std::size_t kWidest = 6;
        const std::vector<Harm> alone = harmsWithOneFlipped(Unrepaired(count_), all);
        RepairSequence order = all;
        std::ranges::stable_sort(order, std::greater(),
                                 [&](std::size_t repair) { return alone[repair].severity(); });
        Loss loss = lossOf(order);
        const auto consider = [&](const RepairSequence& other) {
            const bool isBetter = lossOf(other) < loss;
            if (isBetter)
                loss = lossOf(order = other);
            return isBetter;
        };
        for (const bool isForwards : {false, true})
            if (hasRoomFor(count_ * (count_ - 1) / 2 + (isForwards ? count_ : 0)))
                consider(greedy(all, isForwards));
        for (std::size_t width = 2; width <= std::min(kWidest, count_);) {
            RepairSequence other = order;
            for (std::size_t first = 0;
                 first + width <= count_ && hasRoomFor(std::size_t{1} << width); ++first)
                reorder(other, first, width);
            width += consider(other) ? 0 : 1;
        }
        return order;
    }

    std::size_t count_;
    const HarmsOfStates& harmsOf_;
    std::size_t mostStates_;
    const Control& control_;
    std::size_t expected_ = 1;
    std::map<Unrepaired, Harm> known_;
};

} // namespace

RepairOrder orderRepairs(std::size_t count, const HarmsOfStates& harmsOf, std::size_t mostStates,
                         const Control& control) {
    return RepairPlanner(count, harmsOf, mostStates, control).plan();
}

std::size_t statesWithin(double seconds, const Graph& graph, const FailureList& failures,
                         const ScenarioOptions& options, const Control& control) {
    constexpr std::size_t kStatesPlanned = 16;
    constexpr double kMostStates = 50'000;
    const double each =
        planSets(graph, std::vector(kStatesPlanned, failures), options, control).seconds /
        kStatesPlanned;
    return static_cast<std::size_t>(std::min(seconds / std::max(each, 1e-9), kMostStates));
}

FailureList asEdgeFailures(const Graph& graph, const FailureList& failures) {
    checkIdsIn(graph, failures);
    if (std::ranges::all_of(failures, [](Failure f) { return std::holds_alternative<EdgeId>(f); }))
        return failures;
    const FailureSet failed(failures);
    FailureList edges;
    std::ranges::copy_if(graph.edgeIds(), std::back_inserter(edges),
                         [&](EdgeId id) { return isLost(graph, failed, id); });
    return edges;
}

RepairOrder orderRepairs(const Graph& graph, std::span<const FailureList> repairs,
                         const ScenarioOptions& options, double seconds, const Control& control) {
    const auto failuresIn = [&](const Unrepaired& state) {
        FailureList failures;
        for (std::size_t i = 0; i < repairs.size(); ++i)
            if (state[i])
                failures.insert(failures.end(), repairs[i].begin(), repairs[i].end());
        return asEdgeFailures(graph, failures);
    };
    return orderRepairs(
        repairs.size(),
        [&](std::span<const Unrepaired> states, const Control& part) {
            std::vector<FailureList> sets(states.size());
            std::ranges::transform(states, sets.begin(), failuresIn);
            return scenarioHarms(graph, sets, options, part).harms;
        },
        statesWithin(seconds, graph, failuresIn(Unrepaired(repairs.size(), true)), options,
                     control),
        control);
}

} // namespace byway
