#include "core/analysis/dead_end_cuts.h"

#include "core/graph/derived_graphs.h"
#include "core/routing/search.h"

#include <map>

namespace byway {
namespace {

/// Numbers the dead ends in preorder, so that each subtree is a range.
class Subtrees {
public:
    Subtrees(const Graph& graph, const DeadEnds& folded)
        : sizes_(graph.vertexCount(), 1), numbers_(graph.vertexCount()) {
        for (const DeadEnds::Branch& branch : folded.branches())
            sizes_[branch.parent] += sizes_[branch.vertex];
        Length next = 0;
        for (const VertexId v : graph.vertexIds())
            numbers_[v] = std::exchange(next, next + folded.weightOf(v));
        IdVector<VertexId, Length> used(graph.vertexCount(), 1);
        for (const auto& [v, parent, up, down] : folded.branches() | std::views::reverse)
            numbers_[v] = numbers_[parent] + std::exchange(used[parent], used[parent] + sizes_[v]);
    }

    Length sizeOf(VertexId top) const { return sizes_[top]; }
    bool holds(VertexId top, VertexId v) const {
        return numbers_[v] >= numbers_[top] && numbers_[v] < numbers_[top] + sizes_[top];
    }

private:
    IdVector<VertexId, Length> sizes_;
    IdVector<VertexId, Length> numbers_;
};

/// Counts the pairs that go one way: into the dead ends or, in the reversed graph, out of them.
class OneWayCuts {
public:
    /// `hub` is any root. They are all reached from the same vertices.
    OneWayCuts(const Search& along, const Search& against, VertexId hub, bool isReversed,
               const Control& control)
        : along_(along), isReversed_(isReversed) {
        for (std::size_t v = 0; const Distance distance : against.distancesFrom(hub, {}, control)) {
            if (distance)
                starts_.push_back(idAt<VertexId>(v));
            ++v;
        }
    }

    Length startCount() const { return std::ssize(starts_); }

    /// Gives `harm` those cut pairs. The first of them runs between `inside` and the first vertex
    /// that `isOutside` accepts.
    void add(Harm& harm, Length pairs, VertexId inside, auto isOutside) {
        harm.add(Harm{static_cast<std::uint64_t>(pairs), 0, pairs});
        examples_[*std::ranges::find_if(starts_, isOutside)].emplace_back(inside, &harm);
    }

    /// Nearly all of those pairs start at the same vertex, so few searches measure them.
    void noteExamples(const Control& control) const {
        for (const auto& [start, ends] : examples_) {
            const auto distances = along_.distancesFrom(start, {}, control);
            for (const auto& [end, harm] : ends)
                harm->noteWorst({isReversed_ ? end : start, isReversed_ ? start : end,
                                 *distances[end], std::nullopt});
        }
    }

private:
    const Search& along_;
    bool isReversed_;
    std::vector<VertexId> starts_;
    std::map<VertexId, std::vector<std::pair<VertexId, Harm*>>> examples_;
};

} // namespace

std::vector<Harm> deadEndCuts(const Graph& graph, const DeadEnds& folded, const FailureSlots& slots,
                              const Control& control) {
    std::vector<Harm> cuts(slots.count() + 1);
    if (folded.branches().empty())
        return cuts;
    Harm& intact = cuts.back();
    for (const VertexId v : graph.vertexIds())
        intact.demandCut += Total{folded.weightOf(v)} * (folded.weightOf(v) - 1);

    const Subtrees subtrees(graph, folded);
    const Search forwards(graph);
    const Search backwards(reversedGraph(graph));
    for (const bool isUp : {false, true}) {
        OneWayCuts way(isUp ? backwards : forwards, isUp ? forwards : backwards,
                       folded.branches().back().parent, isUp, control);
        for (const DeadEnds::Branch& branch : folded.branches()) {
            const EdgeId edge = isUp ? branch.up : branch.down;
            const Length size = subtrees.sizeOf(branch.vertex);
            const VertexId first = folded.firstAt(branch.vertex);
            const auto isOutside = [&](VertexId v) { return !subtrees.holds(branch.vertex, v); };
            const Length across = size * (way.startCount() - size);
            intact.addedTravel +=
                Total{across} * graph.weightFrom(edge, isUp ? branch.vertex : branch.parent);
            way.add(cuts[slots.firstEdge + index(edge)], across, first, isOutside);
            if (slots.links)
                way.add(cuts[slots.firstLink + index(*slots.links->find(edge))], across, first,
                        isOutside);
            // The pairs between two branches of one vertex count on their way up.
            const Length others =
                way.startCount() - (isUp ? size + 1 : subtrees.sizeOf(branch.parent));
            way.add(cuts[index(branch.parent)], size * others, first,
                    [&](VertexId v) { return v != branch.parent && isOutside(v); });
        }
        way.noteExamples(control);
    }
    return cuts;
}

} // namespace byway
