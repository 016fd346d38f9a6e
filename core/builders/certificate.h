#pragma once

#include "core/oracle/provenance.h"

namespace byway {

struct Certificate {
    /// Stored values that some path is shown to beat. With none, the level is exact.
    std::size_t misses = 0;
    /// Values that this level settled.
    std::size_t settled = 0;
    /// Every slot that is still empty has no path at all: the ladder can stop.
    bool complete = true;
};

/// Checks the level that covers the values from `lo` up to `hi`, given that those below are exact.
///
/// A miss only makes a value too large. So the smallest wrong (u, v, f) shows itself: the vertex x
/// before v on its true path has a right answer, and oracle(u, x, f) + w(x, v) is less.
Certificate certify(const Tables& tables, const Provenance& provenance, Length lo, Length hi,
                    const Stage& stage = {});

/// Empties every slot whose value is `lo` or more, so that a level can be redone.
void discardFrom(Tables& tables, Length lo, const Stage& stage = {});

} // namespace byway
