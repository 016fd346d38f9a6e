#pragma once

#include "core/paper/paths/shortest_paths.h"
#include "core/paper/tables/priorities.h"

#include <algorithm>
#include <bit>

namespace byway {

/// Indexes one stored value in the tables.
using Slot = std::size_t;

/// Holds a key vertex, and how many hops it is from the source.
struct Key {
    Small vertex;
    Small position;
};

/// What one pair (u, v) stores, in path order:
///
///     Data (a)   each vertex that u covers: up to the first of higher priority
///     Data (b)   a segment's maximum        } alternating, from that vertex
///     Data (c)   a key vertex               } to the last that outranks v
///     Data (a)   each vertex that v covers
///                the last arc, from which every other arc's value follows
///
/// Where the two covers meet there is no middle: `prefix` spans the path and `keys` is empty.
struct PairSlots {
    Slot begin;
    Slot end;
    /// This many vertices after u, and before v, have slots of their own.
    unsigned prefix;
    unsigned suffix;
    /// These are the keys other than u and v.
    std::span<const Key> keys;

    Slot afterSource(unsigned hops) const { return begin + hops - 1; }
    Slot beforeTarget(unsigned hops) const { return end - 1 - hops; }
    Slot lastArc() const { return end - 1; }
    Slot key(std::size_t i) const { return begin + prefix - 1 + 2 * i; }
    /// Returns the slot of the segment from `keys[i]` to `keys[i + 1]`.
    Slot segment(std::size_t i) const { return key(i) + 1; }
};

/// Indexes the key vertices of every canonical path, and the slots that follow from them. Two bit
/// masks per pair replace the paper's CL, CR, BCP and hash tables.
class KeyIndex {
public:
    /// `priorities` has an entry for each vertex of the network.
    KeyIndex(const ShortestPaths& paths, const Priorities& priorities, const Stage& stage = {});

    std::size_t slotCount() const { return firstSlot_.back(); }

    PairSlots slotsOf(VertexId u, VertexId v) const {
        const Record& record = records_(u, v);
        const Slot begin = firstSlot_[index(u)] + record.firstSlot;
        return {begin,
                begin + record.slotCount(),
                record.prefix,
                record.suffix,
                {keys_.data() + firstKey_[index(u)] + record.firstKey, record.keyCount}};
    }

    void prefetch(VertexId u, VertexId v) const { prefetchLine(&records_(u, v)); }

    /// Returns the i for which `keys[i]` and `keys[i + 1]` enclose `f`, in O(1). Needs `f` on uv,
    /// strictly between its first and last inner keys.
    std::size_t segmentOf(VertexId u, VertexId v, VertexId f, std::size_t keyCount) const {
        const Small behind = records_(u, f).rising;
        const Small ahead = records_(f, v).falling;
        const bool maximumAhead = std::bit_width(ahead) >= std::bit_width(behind);
        return maximumAhead ? static_cast<std::size_t>(std::popcount(behind)) - 2
                            : keyCount - static_cast<std::size_t>(std::popcount(ahead));
    }

    std::size_t bytes() const { return records_.bytes() + keys_.bytes(); }

    struct RowSize {
        std::size_t slotCount = 0;
        std::size_t keyCount = 0;
    };
    /// Measures what one source's tree would store, for estimates.
    static RowSize measure(std::span<const TreeNode> tree, const Priorities& priorities);
    static constexpr std::size_t kBytesPerPair = 16;

private:
    struct Record {
        /// These count from the source's first slot and first key.
        std::uint32_t firstSlot;
        std::uint32_t firstKey : 24;
        std::uint32_t keyCount : 8;
        /// These have one bit for each priority that is a running maximum from u, and from v.
        Small rising;
        Small falling;
        Small prefix;
        Small suffix;

        /// Every pair has a slot for its last arc, even one with no path; that slot stays empty.
        unsigned slotCount() const { return prefix + suffix + std::max(2U * keyCount, 3U) - 2; }
    };
    static_assert(sizeof(Record) == kBytesPerPair);
    class RunningMaxima;

    PairTable<Record> records_;
    Buffer<Key> keys_;
    std::vector<Slot> firstSlot_;
    std::vector<std::size_t> firstKey_;
};

} // namespace byway
