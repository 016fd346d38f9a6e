#pragma once

#include "core/paper/paths/shortest_paths.h"
#include "core/paper/tables/length_array.h"

namespace byway {

/// Stores d(u, v, f) for every f on uv, for each pair that has an end among some vertices.
class ReplacementTable {
public:
    /// `ends` must be sorted. Each takes one search for each vertex and arc of its two trees.
    ReplacementTable(const ShortestPaths& paths, std::span<const VertexId> ends,
                     const Stage& stage);

    /// Returns d(u, v, f) for any f. The pair must be one of those stored.
    Length distance(VertexId u, VertexId v, Fault f) const {
        if (f == Fault(u) || f == Fault(v))
            return kInfinite;
        return paths_.contains(u, v, f) ? values_[slotOf(u, v, f)] : paths_.distance(u, v);
    }
    std::size_t bytes() const { return first_.bytes() + values_.bytes(); }

private:
    /// Gives each pair its first slot, and returns how many slots there are.
    std::size_t assignSlots(std::span<const VertexId> ends);
    std::size_t slotOf(VertexId u, VertexId v, Fault f) const {
        return first_(u, v) + paths_.placeOf(u, f);
    }

    const ShortestPaths& paths_;
    PairTable<std::size_t> first_;
    LengthArray values_;
};

} // namespace byway
