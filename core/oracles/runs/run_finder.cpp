#include "core/oracles/runs/run_finder.h"

#include "core/oracles/runs/rank_set.h"
#include "core/paper/paths/min_heap.h"
#include "core/support/memory.h"

namespace byway {
namespace {

/// Holds an arc outside the tree. Its slack is d(tail) + w - d(head): the excess that it adds.
struct CrossArc {
    Length slack;
    Rank tail;
    Rank head;
};

/// Calls `act(i)` for each i from `first` up to `last` that passes `test`. The tests of a batch
/// come first, and take no branch and store nothing, so that none of them waits for another.
void forEachPassing(std::size_t first, std::size_t last, auto test, auto act) {
    constexpr std::size_t kBatch = 64;
    for (; first < last; first += kBatch) {
        std::uint64_t passed = 0;
        for (std::size_t i = std::min(last, first + kBatch); i-- > first;)
            passed = 2 * passed + (test(i) ? 1 : 0);
        for (; passed != 0; passed &= passed - 1)
            act(first + static_cast<std::size_t>(std::countr_zero(passed)));
    }
}

class RunFinder {
public:
    explicit RunFinder(const SourceTree& tree)
        : tree_(tree), states_(tree.size() + 1), unsettled_(tree.size()), starts_(tree.size()) {
        listArcs();
    }

    /// The ranks must be asked for in descending order, with none left out.
    FailedVertex fail(Rank failed) {
        const SourceTree::Node& node = tree_[failed];
        prefetchLine(tree_.network().inArcs(node.vertex).data());
        const std::size_t firstSeed = gatherEntering(failed);
        if (node.isOnChain)
            findOnChain(failed, firstSeed);
        else
            search(failed, firstSeed);
        gatherLeaving(failed);
        return addArcsInto(failed, firstSeed);
    }

private:
    struct State {
        /// This is the least excess offered to the vertex under the failure of `offeredUnder`.
        Length offer = 0;
        /// If a run starts here, this is its excess.
        Length runExcess = 0;
        Rank offeredUnder = 0;
        /// The vertex's own arcs start here in `arcs_`.
        std::uint32_t firstArc = 0;
        /// These bound a range of `arcs_` with every arc that leaves the subtree.
        std::uint32_t firstLeaving = 0;
        std::uint32_t endLeaving = 0;
    };

    /// Lists by tail the arcs that leave their tail's subtree. One arc stands for each chain.
    void listArcs() {
        arcs_.reserve(4 * tree_.network().arcCount());
        for (Rank tail = 1; tail < tree_.size(); ++tail) {
            const SourceTree::Node& node = tree_[tail];
            states_[tail].firstArc = arcCount();
            if (node.isOnChain)
                continue;
            for (const Neighbour& next : tree_.network().outArcs(node.vertex)) {
                const Rank head = tree_.rankOf(next.vertex);
                if (!tree_.contains(tail, head) && !tree_[head].isOnChain)
                    arcs_.push_back(
                        {node.distance + next.weight - tree_[head].distance, tail, head});
            }
            if (const Rank top = node.chainTop; top != tail)
                arcs_.push_back(
                    {tree_[top].climb + tree_.slackUpFrom(top), tail, tree_[top].parent});
        }
        states_.back().firstArc = used_ = arcCount();
        // The lists could take quadratic room. Past this, a subtree makes do with all of its arcs.
        mostArcs_ = std::min<std::size_t>(64 * arcs_.size(), std::size_t{1} << 31);
    }

    std::uint32_t arcCount() const { return static_cast<std::uint32_t>(arcs_.size()); }

    void gatherLeaving(Rank root) {
        State& state = states_[root];
        const Rank end = tree_[root].end;
        if (end == root + 1 || used_ > mostArcs_) {
            state.firstLeaving = state.firstArc;
            state.endLeaving = states_[end].firstArc;
            return;
        }
        // No list is longer than the subtree has arcs.
        if (const std::size_t most = std::size_t{used_} + states_[end].firstArc - state.firstArc;
            most > arcs_.size())
            arcs_.resize(most + most / 4);
        state.firstLeaving = used_;
        const auto keepLeaving = [&](std::uint32_t first, std::uint32_t last) {
            CrossArc* const arcs = arcs_.data();
            std::uint32_t used = used_;
            forEachPassing(
                first, last, [&](std::size_t i) { return arcs[i].head - root >= end - root; },
                [&](std::size_t i) { arcs[used++] = arcs[i]; });
            used_ = used;
        };
        keepLeaving(state.firstArc, states_[root + 1].firstArc);
        for (Rank child = root + 1; child < end; child = tree_[child].end)
            keepLeaving(states_[child].firstLeaving, states_[child].endLeaving);
        state.endLeaving = used_;
    }

    /// Replaces the children's lists on the stack with one of the arcs that enter them from outside
    /// the subtree of `root`, by slack. Returns where it starts.
    std::size_t gatherEntering(Rank root) {
        const Rank end = tree_[root].end;
        std::size_t first = entering_.size();
        for (Rank child = root + 1; child < end; child = tree_[child].end) {
            const std::size_t merged = std::exchange(first, listStarts_.back());
            listStarts_.pop_back();
            spare_.assign(entering_.begin() + static_cast<std::ptrdiff_t>(merged), entering_.end());
            std::size_t kept = first;
            CrossArc* const arcs = entering_.data();
            forEachPassing(
                first, merged, [&](std::size_t i) { return arcs[i].tail - root >= end - root; },
                [&](std::size_t i) { arcs[kept++] = arcs[i]; });
            entering_.resize(kept);
            mergeSpare(first);
        }
        listStarts_.push_back(first);
        return first;
    }

    /// Merges `spare_` into the list that runs from `first` to the top of the stack.
    void mergeSpare(std::size_t first) {
        if (spare_.empty())
            return;
        std::size_t own = entering_.size();
        entering_.resize(own + spare_.size());
        for (std::size_t left = spare_.size(); left > 0; --left) {
            for (; own > first && entering_[own - 1].slack > spare_[left - 1].slack; --own)
                entering_[own + left - 1] = entering_[own - 1];
            entering_[own + left - 1] = spare_[left - 1];
        }
    }

    /// Finds the ways into `failed` other than its tree arc, and adds those from outside to its
    /// list.
    FailedVertex addArcsInto(Rank failed, std::size_t firstSeed) {
        const SourceTree::Node& node = tree_[failed];
        FailedVertex result{failed, runs_};
        spare_.clear();
        for (const auto& [from, arc, weight] : tree_.network().inArcs(node.vertex)) {
            const Rank tail = tree_.rankOf(from);
            if (arc == node.arc || tail == SourceTree::kUnreached)
                continue;
            Length excess = tree_[tail].distance + weight - node.distance;
            if (tree_.contains(failed, tail)) {
                const Run& run = *std::prev(std::ranges::upper_bound(runs_, tail, {}, &Run::first));
                excess += run.excess + (run.climbs ? tree_[tail].climb : 0);
            } else if (tail != node.parent) {
                spare_.push_back({excess, tail, failed});
            }
            result.arcExcess = std::min(result.arcExcess, excess);
            if (tail != node.parent)
                result.linkExcess = std::min(result.linkExcess, excess);
        }
        std::ranges::sort(spare_, {}, &CrossArc::slack);
        mergeSpare(firstSeed);
        return result;
    }

    /// Below a chain, the runs are the same whichever of its vertices fails.
    void findOnChain(Rank failed, std::size_t firstSeed) {
        const Rank next = tree_[failed].lastChild;
        if (!tree_[next].isOnChain) {
            search(failed, firstSeed);
            belowChain_.assign(std::prev(std::ranges::upper_bound(runs_, next, {}, &Run::first)),
                               runs_.end());
            belowChain_.front().first = next;
            return;
        }
        runs_.clear();
        if (next > failed + 1)
            runs_.push_back({kInfinite, failed + 1});
        runs_.push_back({belowChain_.front().excess, next, belowChain_.front().excess < kInfinite});
        runs_.insert(runs_.end(), belowChain_.begin(), belowChain_.end());
    }

    void search(Rank failed, std::size_t firstSeed) {
        const Rank end = tree_[failed].end;
        runs_.clear();
        if (end == failed + 1)
            return;
        failed_ = failed;
        left_ = end - failed - 1;
        unsettled_.insert(failed + 1, end);
        queue_.clear();
        for (std::size_t seed = firstSeed; left_ > 0;) {
            while (seed < entering_.size() && !unsettled_.contains(entering_[seed].head))
                ++seed;
            if (seed < entering_.size() && entering_[seed].slack <= queue_.leastKey()) {
                settle(entering_[seed].head, entering_[seed].slack);
            } else if (queue_.empty()) {
                assignExcess(failed + 1, end, kInfinite);
            } else if (const auto [excess, head] = queue_.pop(); unsettled_.contains(head)) {
                settle(head, excess);
            }
        }
        starts_.drain(failed, end, [this](Rank first) { appendRun(first); });
    }

    /// Gives `excess` to all that is unsettled in a range of whole subtrees. Returns how many arcs
    /// those vertices have.
    std::uint32_t assignExcess(Rank first, Rank last, Length excess) {
        std::uint32_t arcs = 0;
        stretches_.clear();
        while (first < last) {
            const Rank stop = unsettled_.eraseStretch(first, last);
            if (stop > first) {
                starts_.insert(first);
                states_[first].runExcess = excess;
                stretches_.emplace_back(states_[first].firstArc, states_[stop].firstArc);
                arcs += stretches_.back().second - stretches_.back().first;
                left_ -= stop - first;
            }
            first = stop < last ? tree_[stop].end : last;
        }
        return arcs;
    }

    void settle(Rank root, Length excess) {
        const std::uint32_t ownArcs = assignExcess(root, tree_[root].end, excess);
        if (left_ == 0)
            return;
        const State& state = states_[root];
        if (state.endLeaving - state.firstLeaving <= ownArcs)
            return relax(state.firstLeaving, state.endLeaving, excess);
        for (const auto& [first, last] : stretches_)
            relax(first, last, excess);
    }

    void relax(std::uint32_t first, std::uint32_t last, Length excess) {
        // Most arcs lead to a settled vertex.
        const auto isLive = [&](std::size_t i) { return unsettled_.contains(arcs_[i].head); };
        forEachPassing(first, last, isLive, [&](std::size_t i) {
            const CrossArc& arc = arcs_[i];
            State& head = states_[arc.head];
            if (head.offeredUnder != failed_ || excess + arc.slack < head.offer) {
                head.offeredUnder = failed_;
                head.offer = excess + arc.slack;
                queue_.push(head.offer, arc.head);
            }
        });
    }

    void appendRun(Rank first) {
        const Length excess = states_[first].runExcess;
        // The search skipped the chain above. Its lower part is reached sooner from here.
        if (const Rank top = tree_[first].chainTop; top != first && !runs_.empty()) {
            const Rank from = tree_.firstBelow(top > failed_ ? top : tree_[failed_].lastChild,
                                               first, runs_.back().excess - excess);
            if (from == runs_.back().first)
                runs_.pop_back();
            if (from < first)
                runs_.push_back({excess, from, true});
        }
        // With zeros lifted, equal excesses can stand for different true ones.
        if (runs_.empty() || runs_.back().excess != excess || runs_.back().climbs || isLifted_)
            runs_.push_back({excess, first});
    }

    const SourceTree& tree_;
    const bool isLifted_ = tree_.network().lift(1) > 1;
    std::vector<State> states_;
    std::vector<CrossArc> arcs_;
    std::uint32_t used_ = 0;
    std::size_t mostArcs_ = 0;
    /// This is a stack of lists, one for each subtree whose parent is still to come.
    std::vector<CrossArc> entering_;
    std::vector<std::size_t> listStarts_;
    std::vector<CrossArc> spare_;

    Rank failed_ = 0;
    Rank left_ = 0;
    RankSet unsettled_;
    RankSet starts_;
    MinHeap<Rank> queue_;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> stretches_;
    std::vector<Run> runs_;
    std::vector<Run> belowChain_;
};

} // namespace

void forEachFailedVertex(const SourceTree& tree, const Control& control,
                         const std::function<void(const FailedVertex&)>& visit) {
    RunFinder finder(tree);
    for (Rank failed = tree.size() - 1; failed > 0; --failed) {
        if (failed % 256 == 1)
            control.throwIfCancelled();
        visit(finder.fail(failed));
    }
}

std::size_t countRuns(const SourceTree& tree, double most, const Control& control) {
    RunFinder finder(tree);
    std::size_t count = 0;
    for (Rank failed = tree.size() - 1; failed > 0 && static_cast<double>(count) <= most;
         --failed) {
        control.throwIfCancelled();
        const std::size_t runs = finder.fail(failed).runs.size();
        count += tree[failed].isOnChain && tree[tree[failed].lastChild].isOnChain ? 0 : runs;
    }
    return count;
}

} // namespace byway
