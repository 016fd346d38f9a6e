#include "core/paper/tables/key_index.h"

#include "core/graph/parallel_vertices.h"

#include <numeric>

namespace byway {

/// Computes the running maxima of priority along every path of one out-tree, in one pass down it.
class KeyIndex::RunningMaxima {
public:
    RunningMaxima(std::span<const TreeNode> tree, const Priorities& priorities)
        : tree_(tree), marks_(tree.size()) {
        for (const VertexId vertex : preorder(tree)) {
            const Small v = toSmall(index(vertex));
            const Small bit = toSmall(1U << (priorities[vertex] - 1));
            if (tree[v].hops == 0) {
                marks_[v] = {bit, bit, v, v, v, 0};
                continue;
            }
            Mark mark = marks_[tree[v].parent];
            mark.falling = toSmall((mark.falling & ~(bit - 1)) | bit);
            if (bit > mark.rising) {
                mark.prefix = mark.prefix == 0 ? tree[v].hops : mark.prefix;
                mark.rising |= bit;
                mark.firstMaximum = v;
            }
            if (mark.falling == bit) {
                mark.lastMaximum = mark.higher = v;
            } else {
                mark.higher = tree[v].parent;
                while (priorities[VertexId{mark.higher}] <= priorities[vertex])
                    mark.higher = marks_[mark.higher].higher;
            }
            marks_[v] = mark;
        }
    }

    /// Fills in one source's records, and returns their totals.
    RowSize describe(std::span<Record> records) const {
        std::uint32_t slotCount = 0;
        std::uint32_t keyCount = 0;
        for (std::size_t v = 0; v < tree_.size(); ++v) {
            const Mark& mark = marks_[v];
            const unsigned hops = tree_[v].hops;
            Record& record = records[v];
            const unsigned keys = innerKeyCount(v);
            record = {slotCount,
                      keyCount & 0xffffffU,
                      keys & 0xffU,
                      mark.rising,
                      mark.falling,
                      toSmall(keys == 0 ? std::max(hops, 1U) - 1 : mark.prefix),
                      toSmall(keys == 0 ? 0 : hops - tree_[mark.higher].hops)};
            slotCount += record.slotCount();
            keyCount += keys;
        }
        return {slotCount, keyCount};
    }

    void listKeys(std::size_t v, std::span<Key> keys) const {
        if (keys.empty())
            return;
        const Mark& mark = marks_[v];
        Small key = mark.firstMaximum;
        for (auto i = static_cast<std::size_t>(std::popcount(mark.rising)) - 1; i-- > 0;) {
            keys[i] = {key, tree_[key].hops};
            key = marks_[tree_[key].parent].firstMaximum;
        }
        key = mark.higher;
        for (int i = 1; i < std::popcount(mark.falling); ++i) {
            keys[keys.size() - static_cast<std::size_t>(i)] = {key, tree_[key].hops};
            key = marks_[key].higher;
        }
    }

private:
    struct Mark {
        Small rising;
        Small falling;
        /// These are the first and the last vertex of the path's top priority.
        Small firstMaximum;
        Small lastMaximum;
        /// This is the nearest ancestor of higher priority, or the vertex itself.
        Small higher;
        /// This is the number of hops to the first vertex that outranks the source, or 0.
        Small prefix;
    };

    /// Returns 0 where the two ends cover the whole path between them.
    unsigned innerKeyCount(std::size_t v) const {
        const Mark& mark = marks_[v];
        const int up = std::popcount(mark.rising) - 1;
        const int down = std::popcount(mark.falling) - 1;
        const int count = up + down - (mark.firstMaximum == mark.lastMaximum ? 1 : 0);
        return up <= 0 || down <= 0 || count < 2 ? 0 : static_cast<unsigned>(count);
    }

    std::span<const TreeNode> tree_;
    std::vector<Mark> marks_;
};

KeyIndex::KeyIndex(const ShortestPaths& paths, const Priorities& priorities, const Stage& stage)
    : records_(paths.vertexCount()), firstSlot_(paths.vertexCount() + 1),
      firstKey_(paths.vertexCount() + 1) {
    const std::size_t n = paths.vertexCount();
    parallelForVertices(n, stage.part(stage.phase, 0, 0.5), [&](VertexId u) {
        const RowSize size = RunningMaxima(paths.outTree(u), priorities).describe(records_.row(u));
        firstSlot_[index(u) + 1] = size.slotCount;
        firstKey_[index(u) + 1] = size.keyCount;
    });
    std::partial_sum(firstSlot_.begin(), firstSlot_.end(), firstSlot_.begin());
    std::partial_sum(firstKey_.begin(), firstKey_.end(), firstKey_.begin());

    keys_ = Buffer<Key>(firstKey_.back());
    parallelForVertices(n, stage.part(stage.phase, 0.5, 1), [&](VertexId u) {
        const RunningMaxima maxima(paths.outTree(u), priorities);
        const auto records = records_.row(u);
        Key* keys = keys_.data() + firstKey_[index(u)];
        for (std::size_t v = 0; v < n; ++v)
            maxima.listKeys(v, {keys + records[v].firstKey, records[v].keyCount});
    });
}

KeyIndex::RowSize KeyIndex::measure(std::span<const TreeNode> tree, const Priorities& priorities) {
    std::vector<Record> records(tree.size());
    return RunningMaxima(tree, priorities).describe(records);
}

} // namespace byway
