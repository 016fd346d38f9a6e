#pragma once

#include "core/graph/length.h"

#include <algorithm>
#include <functional>

namespace byway {

/// One step of findY, for those who watch it.
struct YProbe {
    unsigned first, middle, last, y;
    Length rejoin, leave;
    bool isBest;
};

/// The paper's binary search for y, over the positions `first` to `last` of a segment s..t: returns
/// one that maximises h(y) = min(rejoin(y), leave(y)).
///
/// `rejoin(y)` is the best way round y that passes t, and `leave(y)` the best that passes s.
/// `worstRejoin(a, b)` is a position in [a, b] with the largest `rejoin`.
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
            last = y - 1; // The way round y from s clears all that follows it.
    }
    return best;
}

} // namespace byway
