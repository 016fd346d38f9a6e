#pragma once

#include "core/paper/tables/key_index.h"
#include "core/paper/tables/length_array.h"

#include <algorithm>

namespace byway {

/// Holds the oracle's stored values, and the O(1) query over them.
///
/// A slot holds an *excess*: d(u, v, f) - d(u, v). The intact subpaths in the paper's three terms
/// then cancel, and the query is the least of three slots. A slot that no builder has filled reads
/// as kInfinite.
class Tables {
public:
    /// `paths` must outlive this.
    Tables(const ShortestPaths& paths, const Priorities& priorities, const Stage& stage = {})
        : paths_(&paths), index_(paths, priorities, stage),
          excess_(index_.slotCount(), paths.network().pathBound()) {}

    const ShortestPaths& paths() const { return *paths_; }
    const NormalizedGraph& network() const { return paths_->network(); }
    const KeyIndex& keyIndex() const { return index_; }
    PairSlots slotsOf(VertexId u, VertexId v) const { return index_.slotsOf(u, v); }

    Length excess(Slot slot) const { return excess_[slot]; }
    void setExcess(Slot slot, Length excess) { excess_.set(slot, excess); }

    void prefetch(Slot slot) const { excess_.prefetch(slot); }
    /// Prefetches all that a query is known to need before its first read.
    void prefetch(VertexId u, VertexId v, VertexId f) const {
        prefetchLine(&paths_->node(u, v));
        prefetchLine(&paths_->node(u, f));
        index_.prefetch(u, v);
        index_.prefetch(u, f);
        index_.prefetch(f, v);
    }

    /// Says where d(u, v, f) is kept, for f strictly inside uv.
    struct Location {
        /// This is the value's own slot or, inside a segment, the segment's maximum.
        Slot slot;
        /// Inside a segment, this points to its first key, which the second follows.
        const Key* segment = nullptr;
    };
    Location locate(VertexId u, VertexId v, VertexId f) const {
        const unsigned position = paths_->node(u, f).hops;
        const unsigned remaining = paths_->node(u, v).hops - position;
        const PairSlots pair = slotsOf(u, v);
        if (position <= pair.prefix)
            return {pair.afterSource(position)};
        if (remaining <= pair.suffix)
            return {pair.beforeTarget(remaining)};
        const std::size_t i = index_.segmentOf(u, v, f, pair.keys.size());
        prefetch(pair.segment(i));
        if (position == pair.keys[i].position)
            return {pair.key(i)};
        if (position == pair.keys[i + 1].position)
            return {pair.key(i + 1)};
        return {pair.segment(i), &pair.keys[i]};
    }

    /// Returns the slot of d(u, t, f), for f at `position` in a segment that ends at `t`.
    Slot rejoinSlot(VertexId u, Key t, unsigned position) const {
        return slotsOf(u, VertexId{t.vertex}).beforeTarget(t.position - position);
    }
    /// Returns the slot of d(s, v, f), for f at `position` in a segment that starts at `s`.
    Slot leaveSlot(Key s, VertexId v, unsigned position) const {
        return slotsOf(VertexId{s.vertex}, v).afterSource(position - s.position);
    }

    /// Returns d(u, v, f), or kInfinite.
    Length distance(VertexId u, VertexId v, VertexId f) const {
        if (f == u || f == v)
            return kInfinite;
        const TreeNode& target = paths_->node(u, v);
        if (!paths_->node(u, f).isAncestorOf(target))
            return target.distance;
        return std::min(target.distance + innerExcess(u, v, f), kInfinite);
    }

    /// A path without the arc either avoids its head, or reaches the head another way.
    Length distance(VertexId u, VertexId v, ArcId f) const {
        const Length intact = paths_->distance(u, v);
        if (!paths_->contains(u, v, f))
            return intact;
        const VertexId head = network().arc(f).head;
        const Length viaHead = excess(slotsOf(u, head).lastArc());
        const Length avoidingHead = head == v ? kInfinite : innerExcess(u, v, head);
        return std::min(intact + std::min(viaHead, avoidingHead), kInfinite);
    }

    Length distance(VertexId u, VertexId v, Fault f) const {
        return std::visit([&](auto element) { return distance(u, v, element); }, f);
    }

    std::size_t bytes() const { return index_.bytes() + excess_.bytes(); }

private:
    Length innerExcess(VertexId u, VertexId v, VertexId f) const {
        const auto [slot, segment] = locate(u, v, f);
        if (!segment)
            return excess(slot);
        const unsigned position = paths_->node(u, f).hops;
        return std::min({excess(rejoinSlot(u, segment[1], position)),
                         excess(leaveSlot(segment[0], v, position)), excess(slot)});
    }

    const ShortestPaths* paths_;
    KeyIndex index_;
    LengthArray excess_;
};

} // namespace byway
