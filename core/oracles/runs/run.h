#pragma once

#include "core/oracles/runs/source_tree.h"

namespace byway {

/// Gives the *excess* d(u, v, f) - d(u, v) of the targets from rank `first` up to the next run.
struct Run {
    /// This is kInfinite for targets that are cut off.
    Length excess = 0;
    Rank first = 0;
    /// If this is set, the run is on a chain, and each target's climb is added to `excess`.
    bool climbs = false;

    bool operator==(const Run&) const = default;
};

/// Describes what one source's distances lose with one vertex of its tree, or the way into it.
struct FailedVertex {
    Rank rank = 0;
    /// These cover the vertex's descendants, in order.
    std::span<const Run> runs;
    /// This is the vertex's own excess without its tree arc. A descendant's is then the lesser of
    /// this and its run's.
    Length arcExcess = kInfinite;
    /// This is the same, without any of the arcs from its parent.
    Length linkExcess = kInfinite;
};

} // namespace byway
