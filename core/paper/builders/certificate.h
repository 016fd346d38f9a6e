#pragma once

#include "core/paper/builders/build_observer.h"

namespace byway {

struct Certificate {
    /// This counts the stored values that some path beats. With none, the level is exact.
    std::size_t misses = 0;
    /// This counts the values that the level settled.
    std::size_t settled = 0;
    /// If this is set, no slot that is still empty has a path, so the ladder can stop.
    bool complete = true;
};

/// Checks the level that covers the values from `lo` up to `hi`, given that those below are exact.
///
/// A miss only makes a value too large. So the smallest wrong (u, v, f) is detected: the vertex x
/// before v on its true path has a right answer, and oracle(u, x, f) + w(x, v) is less.
Certificate certify(const Tables& tables, const Provenance& provenance, Length lo, Length hi,
                    const Stage& stage = {}, const BuildObserver& observer = {});

/// Empties every slot whose value is `lo` or more, so that a level can be redone.
void discardFrom(Tables& tables, Length lo, const Stage& stage = {});

} // namespace byway
