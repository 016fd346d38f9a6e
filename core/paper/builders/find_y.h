#pragma once

#include "core/graph/length.h"

#include <algorithm>
#include <functional>

namespace byway {

/// Records one step of findY(), for an observer.
struct YProbe {
    unsigned first, middle, last, y;
    Length rejoin, leave;
    bool isBest;
};

/// Runs the paper's binary search for y, over the positions `first` to `last` of a segment s..t.
/// Returns one that maximises h(y) = min(rejoin(y), leave(y)).
///
/// `rejoin(y)` is the shortest distance that avoids y and passes t, and `leave(y)` the shortest
/// that passes s. `worstRejoin(a, b)` is a position in [a, b] with the largest `rejoin`.
///
/// It is h that must be largest, not merely d(u, v, y): only then does a path that avoids y and
/// beats both other terms avoid the whole segment.
unsigned findY(unsigned first, unsigned last, auto rejoin, auto leave, auto worstRejoin,
               const std::function<void(const YProbe&)>& watch = {}) {
    unsigned best = first;
    Length bestH = -1;
    while (first <= last) {
        const unsigned middle = first + (last - first) / 2;
        const unsigned y = worstRejoin(first, middle);
        const Length viaT = rejoin(y);
        const Length viaS = leave(y);
        if (watch)
            watch({first, middle, last, y, viaT, viaS, std::min(viaT, viaS) > bestH});
        // The paper forgets y on moving right, though it may be the maximum.
        if (std::min(viaT, viaS) > bestH) {
            bestH = std::min(viaT, viaS);
            best = y;
        }
        if (viaT <= viaS)
            first = middle + 1; // Nothing up to the middle beats y.
        else if (y == first)
            break;
        else
            last = y - 1; // The detour from s also avoids all that follows y.
    }
    return best;
}

} // namespace byway
