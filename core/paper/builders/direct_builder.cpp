#include "core/paper/builders/direct_builder.h"

#include "core/graph/parallel_vertices.h"
#include "core/paper/builders/covers.h"
#include "core/paper/builders/segment_maxima.h"
#include "core/paper/paths/min_heap.h"

namespace byway {
namespace {

constexpr unsigned kLongestScanned = 48;

/// Fills Data (b) and the last arcs, for one source.
///
/// d(u, v, y) is the least of d(u, x, y) + w over the arcs (x, v). The query gives each d(u, x, y),
/// except for one unknown: a segment's maximum of the pair (u, x). So the unknowns form a graph of
/// their own, which Dijkstra solves. All values are excesses.
class SourceFinisher {
public:
    SourceFinisher(Tables& tables, VertexId source)
        : tables_(tables), u_(source), tree_(tables.paths().outTree(source)),
          order_(preorder(tree_)), maxima_(tables, source), firstUnknown_(tree_.size()) {}

    void finish() {
        listUnknowns();
        chooseEachY();
        for (std::uint32_t i = 0; i < unknowns_.size(); ++i)
            relaxInArcs(i);
        solve();
        for (const Unknown& unknown : unknowns_)
            tables_.setExcess(unknown.slot, unknown.excess);
        for (const VertexId v : order_ | std::views::drop(1))
            fillLastArc(v);
    }

private:
    struct Unknown {
        Slot slot;
        /// This is the first slot of the pair (s, target).
        Slot leave;
        Length excess;
        VertexId target;
        Key s;
        Key t;
        VertexId y;
        /// This is one more than the index of its latest dependency, or 0.
        std::uint32_t lastDependency;
    };
    /// The unknown `to` is at most `cost` more than the unknown `from`.
    struct Dependency {
        Length cost;
        std::uint32_t from;
        std::uint32_t to;
        std::uint32_t previous;
    };

    void listUnknowns() {
        unknowns_.reserve(3 * tree_.size());
        for (const VertexId v : order_) {
            const PairSlots pair = tables_.slotsOf(u_, v);
            firstUnknown_[v] = static_cast<std::uint32_t>(unknowns_.size());
            for (std::size_t i = 0; i + 1 < pair.keys.size(); ++i) {
                unknowns_.push_back(
                    {pair.segment(i), 0, kInfinite, v, pair.keys[i], pair.keys[i + 1], {}, 0});
                tables_.keyIndex().prefetch(VertexId{pair.keys[i].vertex}, v);
            }
        }
        // These are other sources' rows; asking for all of them first overlaps the cache misses.
        for (Unknown& unknown : unknowns_) {
            unknown.leave = tables_.slotsOf(VertexId{unknown.s.vertex}, unknown.target).begin;
            tables_.prefetch(unknown.leave);
        }
    }

    void chooseEachY() {
        std::vector<VertexId> path(tree_.size());
        auto unknown = unknowns_.begin();
        for (const VertexId v : order_) {
            path[tree_[index(v)].hops] = v;
            for (; unknown != unknowns_.end() && unknown->target == v; ++unknown) {
                const auto [position, bound] =
                    unsigned{unknown->t.position} - unknown->s.position <= kLongestScanned
                        ? maxima_.scan(unknown->leave, unknown->s, unknown->t)
                        : maxima_.search(v, unknown->s, unknown->t, kInfinite);
                unknown->y = path[position];
                unknown->excess = bound;
            }
        }
    }

    void relaxInArcs(std::uint32_t i) {
        Unknown& unknown = unknowns_[i];
        const TreeNode& y = tree_[index(unknown.y)];
        const Length intact = tree_[index(unknown.target)].distance;
        for (const auto& [x, arc, weight] : tables_.network().inArcs(unknown.target)) {
            if (weight - intact >= unknown.excess)
                break;
            const TreeNode& before = tree_[index(x)];
            const Length cost = before.distance + weight - intact;
            if (cost >= unknown.excess || x == unknown.y || !before.isReachable())
                continue;
            const Length toX = y.isAncestorOf(before) ? knownExcess(x, y.hops, i, cost) : 0;
            if (toX < kInfinite)
                unknown.excess = std::min(unknown.excess, toX + cost);
        }
    }

    /// Returns the best known excess at x without the vertex at `position`. If x has an unknown,
    /// this makes the unknown `asker` depend on it.
    Length knownExcess(VertexId x, unsigned position, std::uint32_t asker, Length cost) {
        const PairSlots pair = tables_.slotsOf(u_, x);
        const unsigned remaining = tree_[index(x)].hops - position;
        if (position <= pair.prefix)
            return tables_.excess(pair.afterSource(position));
        if (remaining <= pair.suffix)
            return tables_.excess(pair.beforeTarget(remaining));
        std::uint32_t i = 0;
        while (pair.keys[i + 1].position <= position)
            ++i;
        if (pair.keys[i].position == position)
            return tables_.excess(pair.key(i));

        Unknown& other = unknowns_[firstUnknown_[x] + i];
        dependencies_.push_back({cost, firstUnknown_[x] + i, asker, other.lastDependency});
        other.lastDependency = static_cast<std::uint32_t>(dependencies_.size());
        // A path through the asker's own s or t is already in its bound.
        Length known = other.excess;
        if (other.s.vertex != unknowns_[asker].s.vertex)
            known = std::min(known, tables_.excess(other.leave + position - other.s.position - 1));
        if (other.t.vertex != unknowns_[asker].t.vertex)
            known = std::min(known, tables_.excess(tables_.rejoinSlot(u_, other.t, position)));
        return known;
    }

    void solve() {
        MinHeap<std::uint32_t> queue;
        const auto relax = [&](const Dependency& dependency) {
            const Length reach = unknowns_[dependency.from].excess + dependency.cost;
            if (reach < unknowns_[dependency.to].excess)
                queue.push(unknowns_[dependency.to].excess = reach, dependency.to);
        };
        std::ranges::for_each(dependencies_, relax);
        while (!queue.empty()) {
            const auto [excess, i] = queue.pop();
            for (auto at = unknowns_[i].lastDependency; at != 0 && excess == unknowns_[i].excess;
                 at = dependencies_[at - 1].previous)
                relax(dependencies_[at - 1]);
        }
    }

    /// Without its last arc, v is entered by another, from a path that has not yet been to v.
    void fillLastArc(VertexId v) {
        const TreeNode& node = tree_[index(v)];
        const ArcId last = tables_.paths().lastArc(u_, v);
        Length best = kInfinite;
        for (const auto& [x, arc, weight] : tables_.network().inArcs(v)) {
            if (weight >= best)
                break;
            const TreeNode& before = tree_[index(x)];
            if (arc != last && before.distance + weight < best)
                best =
                    std::min(best, weight + (node.isAncestorOf(before) ? tables_.distance(u_, x, v)
                                                                       : before.distance));
        }
        tables_.setExcess(tables_.slotsOf(u_, v).lastArc(),
                          best < kInfinite ? best - node.distance : kInfinite);
    }

    Tables& tables_;
    VertexId u_;
    std::span<const TreeNode> tree_;
    std::vector<VertexId> order_;
    SegmentMaxima maxima_;
    std::vector<Unknown> unknowns_;
    IdVector<VertexId, std::uint32_t> firstUnknown_;
    std::vector<Dependency> dependencies_;
};

} // namespace

void fillDirectly(Tables& tables, const Priorities& priorities, const Stage& stage) {
    fillCovers(tables, priorities, stage.part(Phase::Covering, 0, 0.65));
    parallelForVertices(tables.paths().vertexCount(), stage.part(Phase::Segments, 0.65, 1),
                        [&](VertexId u) { SourceFinisher(tables, u).finish(); });
}

} // namespace byway
