#include "core/analysis/damage.h"

#include "core/builders/subtree_search.h"
#include "core/builders/table_oracle.h"
#include "core/graph/parallel_vertices.h"
#include "core/paths/dijkstra.h"

#include <limits>
#include <mutex>
#include <stdexcept>

namespace byway {
namespace {

bool isWorse(const AffectedPair& a, const AffectedPair& b) {
    const auto severity = [](const AffectedPair& v) { return std::pair(!v.after, v.stretch()); };
    return severity(a) != severity(b)
               ? severity(a) > severity(b)
               : std::pair(a.source, a.target) < std::pair(b.source, b.target);
}

/// The damage to the pairs of one source: by each vertex of its tree, and by the arc into it.
class SourceTally {
public:
    SourceTally(const Network& network, VertexId source)
        : network_(network), source_(source), byVertex_(network.vertexCount()),
          byArcInto_(network.vertexCount()) {}

    /// Names the target of the calls that follow. False if that vertex is only the source again.
    bool aimAt(VertexId target, Length intact) {
        target_ = network_.original(target);
        intact_ = intact;
        before_ = network_.unlift(intact);
        perLength_ = before_ > 0 ? 1 / static_cast<double>(before_) : 1e30;
        return target_ != source_;
    }
    void addVertex(VertexId failed, Length excess) { add(byVertex_[failed], excess); }
    void addArcInto(VertexId head, Length excess) { add(byArcInto_[head], excess); }

    void mergeInto(WeakPoints& all, const std::function<ArcId(VertexId)>& arcInto) const {
        for (const VertexId v : network_.vertexIds()) {
            if (byVertex_[v].damage.worst)
                all.vertices[index(v)].add(byVertex_[v].damage);
            if (byArcInto_[v].damage.worst)
                all.edges[index(network_.arc(arcInto(v)).edge)].add(byArcInto_[v].damage);
        }
    }

private:
    struct Entry {
        Damage damage;
        /// Just under the worst pair's stretch less one; a cheap first test for the next.
        double bar = 0;
    };

    void add(Entry& entry, Length excess) const {
        if (excess >= kInfinite) {
            if (entry.damage.pairsCut > 0 && entry.damage.worst->target < target_)
                ++entry.damage.pairsCut;
            else
                entry.damage.add(AffectedPair{source_, target_, before_, std::nullopt});
            entry.bar = std::numeric_limits<double>::infinity();
            return;
        }
        const Length added = network_.unlift(intact_ + excess) - before_;
        if (const double share = static_cast<double>(added) * perLength_; share > entry.bar) {
            entry.damage.add(AffectedPair{source_, target_, before_, before_ + added});
            entry.bar = std::max(entry.bar, std::min(share * (1 - 1e-9) - 1e-15, 1e29));
        } else {
            entry.damage.addedDistance += added;
        }
    }

    const Network& network_;
    VertexId source_;
    VertexId target_{};
    Length intact_ = 0;
    Length before_ = 0;
    double perLength_ = 0;
    IdVector<VertexId, Entry> byVertex_;
    IdVector<VertexId, Entry> byArcInto_;
};

/// Reads each pair's slots from end to end, which is far quicker than a query for each element.
void tallyFromTables(const Tables& tables, VertexId u, SourceTally& tally) {
    const auto tree = tables.paths().outTree(u);
    const std::vector<VertexId> order = preorder(tree);
    for (const VertexId v : order)
        for (const Key key : tables.slotsOf(u, v).keys)
            tables.keyIndex().prefetch(VertexId{key.vertex}, v);

    std::vector<VertexId> path(tree.size());
    std::vector<Length> lastArcs(tree.size());
    for (const VertexId v : order | std::views::drop(1)) {
        const unsigned hops = tree[index(v)].hops;
        const PairSlots pair = tables.slotsOf(u, v);
        path[hops] = v;
        lastArcs[hops] = tables.excess(pair.lastArc());
        if (!tally.aimAt(v, tree[index(v)].distance))
            continue;
        const auto visit = [&](unsigned position, Length excess) {
            tally.addVertex(path[position], excess);
            tally.addArcInto(path[position], std::min(excess, lastArcs[position]));
        };
        for (unsigned i = 1; i <= pair.prefix; ++i)
            visit(i, tables.excess(pair.afterSource(i)));
        for (std::size_t k = 0; k + 1 < pair.keys.size(); ++k) {
            const Key s = pair.keys[k];
            const Key t = pair.keys[k + 1];
            if (k > 0)
                visit(s.position, tables.excess(pair.key(k)));
            const Length bypass = tables.excess(pair.segment(k));
            Slot rejoin = tables.rejoinSlot(u, t, s.position + 1U);
            Slot leave = tables.leaveSlot(s, v, s.position + 1U);
            for (unsigned i = s.position + 1U; i < t.position; ++i)
                visit(i, std::min({tables.excess(rejoin++), tables.excess(leave++), bypass}));
        }
        for (unsigned i = 1; i <= pair.suffix; ++i)
            visit(hops - i, tables.excess(pair.beforeTarget(i)));
        tally.addArcInto(v, lastArcs[hops]);
    }
}

void tallyBySearch(const Network& network, const SourceDag& dag, SourceTally& tally,
                   const Control& control) {
    const std::vector<TreeNode> tree = treeOf(network, dag);
    SubtreeSearch search(network, tree, SubtreeSearch::Direction::FromRoot);
    IdVector<VertexId, Length> excess(tree.size());
    for (const VertexId f : search.order() | std::views::drop(1)) {
        control.throwIfCancelled();
        const TreeNode& failed = tree[index(f)];
        search.fail(f, [&](VertexId v, Length found) { excess[v] = found; });
        Length lastArc = kInfinite;
        for (const auto& [x, arc, weight] : network.inArcs(f)) {
            const Length toX =
                dag.distance[x] + (failed.isAncestorOf(tree[index(x)]) ? excess[x] : 0);
            if (arc != dag.lastArc[f] && toX < kInfinite)
                lastArc = std::min(lastArc, toX + weight - failed.distance);
        }
        for (const VertexId v : std::span(search.order()).subspan(failed.rank, failed.size)) {
            if (!tally.aimAt(v, dag.distance[v]))
                continue;
            if (v != f)
                tally.addVertex(f, excess[v]);
            tally.addArcInto(f, v == f ? lastArc : std::min(lastArc, excess[v]));
        }
    }
}

} // namespace

double AffectedPair::stretch() const {
    return after && before > 0 ? static_cast<double>(*after) / static_cast<double>(before)
                               : std::numeric_limits<double>::infinity();
}

void Damage::add(const AffectedPair& pair) {
    if (pair.after != pair.before)
        add(Damage{element, pair.after ? 0U : 1U, pair.after.value_or(pair.before) - pair.before,
                   pair});
}

void Damage::add(const Damage& other) {
    pairsCut += other.pairsCut;
    addedDistance += other.addedDistance;
    if (other.worst && (!worst || isWorse(*other.worst, *worst)))
        worst = other.worst;
}

std::optional<double> sweepSeconds(const Graph& graph) {
    if (!Network::fits(graph))
        return std::nullopt;
    const Network network(graph);
    const std::size_t n = network.vertexCount();
    if (n > kMostOracleVertices)
        return std::nullopt;
    // For each arc, a Dijkstra step, and one more for each vertex above it.
    double steps = 0;
    const std::size_t stride = n / 4 + 1;
    for (std::size_t source = 0; source < n; source += stride)
        for (const TreeNode& node :
             treeOf(network, shortestPathDag(network, idAt<VertexId>(source))))
            steps += static_cast<double>(stride * (node.hops + 3U) * network.arcCount()) /
                     static_cast<double>(n);
    return 6e-9 * steps;
}

WeakPoints findWeakPoints(const Solver& solver, const Control& control) {
    const Graph& graph = solver.graph();
    const OracleParts* parts = solver.oracle() ? tablesOf(*solver.oracle()) : nullptr;
    if (!parts && !sweepSeconds(graph))
        throw std::length_error("the graph is too large for every failure to be ranked");
    const Network network(graph);
    WeakPoints all{solver.methodFor({}), {}, {}};
    for (const VertexId vertex : graph.vertexIds())
        all.vertices.push_back({vertex});
    for (const EdgeId edge : graph.edgeIds())
        all.edges.push_back({edge});

    std::mutex merging;
    parallelForVertices(graph.vertexCount(), {control, Phase::Ranking}, [&](VertexId u) {
        SourceTally tally(network, u);
        const SourceDag dag = parts ? SourceDag() : shortestPathDag(network, u);
        if (parts)
            tallyFromTables(parts->tables, u, tally);
        else
            tallyBySearch(network, dag, tally, control);
        const std::scoped_lock lock(merging);
        tally.mergeInto(
            all, [&](VertexId v) { return parts ? parts->paths.lastArc(u, v) : dag.lastArc[v]; });
    });
    for (auto* ranking : {&all.vertices, &all.edges})
        std::ranges::sort(*ranking, [](const Damage& a, const Damage& b) {
            return std::tie(b.pairsCut, b.addedDistance, a.element) <
                   std::tie(a.pairsCut, a.addedDistance, b.element);
        });
    return all;
}

} // namespace byway
