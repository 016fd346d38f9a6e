#include "core/paper/builders/covers.h"

#include "core/graph/parallel_vertices.h"
#include "core/paper/builders/subtree_search.h"

namespace byway {
namespace {

/// A target's data is a column of each table; this many neighbouring columns are read together.
constexpr std::size_t kTargetsAtOnce = 8;

/// Locates the values of one pair that are counted from one of its ends.
struct SlotRun {
    /// This is the slot of the vertex next to that end.
    Slot first = 0;
    /// This many vertices from that end have consecutive slots.
    unsigned covered = 0;
};

/// Fails each vertex that the root covers, or that outranks all between itself and the root. `step`
/// is the direction in which slots run from the root's end.
void failFromRoot(Tables& tables, const Priorities& priorities, SubtreeSearch search,
                  std::span<const TreeNode> tree, std::span<const SlotRun> runs,
                  std::ptrdiff_t step, const Control& control) {
    struct RunningMaximum {
        Priority highest;
        /// This counts how often `highest` has risen after the root.
        std::uint8_t rises;
    };
    std::vector<RunningMaximum> maxima(tree.size());
    const VertexId root = search.order().front();
    maxima[index(root)] = {priorities[root], 0};
    for (const VertexId f : search.order() | std::views::drop(1)) {
        const TreeNode& node = tree[index(f)];
        const RunningMaximum above = maxima[node.parent];
        const bool isKey = priorities[f] > above.highest;
        maxima[index(f)] =
            isKey ? RunningMaximum{priorities[f], static_cast<std::uint8_t>(above.rises + 1)}
                  : above;
        if (node.size == 1 || (above.rises > 0 && !isKey))
            continue;
        control.throwIfCancelled();
        search.fail(f, [&, hops = unsigned{node.hops}](VertexId v, Length excess) {
            // Past the cover, keys and segments alternate.
            const SlotRun& run = runs[index(v)];
            const unsigned place = hops <= run.covered ? hops : run.covered + 2U * above.rises;
            tables.setExcess(run.first + static_cast<Slot>(step) * (place - 1), excess);
        });
    }
}

void fillFromSource(Tables& tables, const Priorities& priorities, VertexId u,
                    std::span<Small> firstHops, const Control& control) {
    const auto tree = tables.paths().outTree(u);
    SubtreeSearch search(tables.network(), tree, SubtreeSearch::Direction::FromRoot);
    for (const VertexId v : search.order() | std::views::drop(1))
        firstHops[index(v)] =
            tree[index(v)].hops == 1 ? toSmall(index(v)) : firstHops[tree[index(v)].parent];
    std::vector<SlotRun> runs(tree.size());
    for (const VertexId v : tables.network().vertexIds()) {
        const PairSlots pair = tables.slotsOf(u, v);
        runs[index(v)] = {pair.afterSource(1), pair.prefix};
    }
    failFromRoot(tables, priorities, std::move(search), tree, runs, 1, control);
}

void fillIntoTargets(Tables& tables, const Priorities& priorities,
                     const PairTable<Small>& firstHops, std::size_t firstTarget,
                     const Control& control) {
    const std::size_t n = tables.paths().vertexCount();
    const std::size_t count = std::min(kTargetsAtOnce, n - firstTarget);
    // An odd stride keeps the columns in different cache sets.
    const std::size_t stride = n | 5;
    std::vector<TreeNode> trees(count * stride);
    std::vector<SlotRun> runs(count * stride);
    for (const VertexId u : tables.network().vertexIds()) {
        for (std::size_t i = 0; i < count; ++i) {
            const auto v = idAt<VertexId>(firstTarget + i);
            const PairSlots pair = tables.slotsOf(u, v);
            trees[i * stride + index(u)] = {tables.paths().distance(u, v), firstHops(u, v), 0, 0,
                                            0};
            runs[i * stride + index(u)] = {pair.beforeTarget(1),
                                           pair.keys.empty() ? pair.prefix : pair.suffix};
        }
    }
    for (std::size_t i = 0; i < count; ++i) {
        const std::span tree(&trees[i * stride], n);
        numberTree(tree, idAt<VertexId>(firstTarget + i));
        failFromRoot(tables, priorities,
                     SubtreeSearch(tables.network(), tree, SubtreeSearch::Direction::ToRoot), tree,
                     {&runs[i * stride], n}, -1, control);
    }
}

} // namespace

void fillCovers(Tables& tables, const Priorities& priorities, const Stage& stage) {
    const std::size_t n = tables.paths().vertexCount();
    // Each entry is the vertex after u on uv, which is u's parent in the tree into v.
    PairTable<Small> firstHops(n);
    parallelForVertices(n, stage.part(stage.phase, 0, 0.45), [&](VertexId u) {
        fillFromSource(tables, priorities, u, firstHops.row(u), stage.control);
    });
    parallelFor((n + kTargetsAtOnce - 1) / kTargetsAtOnce, stage.part(stage.phase, 0.45, 1),
                [&](std::size_t block) {
                    fillIntoTargets(tables, priorities, firstHops, block * kTargetsAtOnce,
                                    stage.control);
                });
}

} // namespace byway
