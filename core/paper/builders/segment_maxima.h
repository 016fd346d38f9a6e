#pragma once

#include "core/paper/builders/find_y.h"
#include "core/paper/builders/range_maximum.h"
#include "core/paper/tables/tables.h"

namespace byway {

/// Finds y, for the segments of one source's paths. Needs Data (a) of every source.
class SegmentMaxima {
public:
    SegmentMaxima(const Tables& tables, VertexId source) : tables_(tables), source_(source) {}

    struct Choice {
        /// This is the position of y on the path.
        unsigned position;
        /// This is the excess of h(y).
        Length bound;
    };

    /// Uses the paper's binary search. An excess of `cap` or more counts as `cap`.
    Choice search(VertexId target, Key s, Key t, Length cap,
                  const std::function<void(const YProbe&)>& watch = {});

    /// Checks each vertex, which is quicker in a short segment. `leave` is the first slot of the
    /// pair (s, target).
    Choice scan(Slot leave, Key s, Key t) const {
        const Slot rejoin = tables_.rejoinSlot(source_, t, s.position);
        const unsigned hops = t.position - s.position;
        Choice best{s.position, tables_.excess(rejoin)};
        for (unsigned i = 1; i <= hops; ++i) {
            const Length h = std::min(i < hops ? tables_.excess(rejoin + i) : kInfinite,
                                      tables_.excess(leave + i - 1));
            best = h > best.bound ? Choice{s.position + i, h} : best;
        }
        return best;
    }

private:
    const RangeMaximum& rejoinMaximum(Key t);

    const Tables& tables_;
    VertexId source_;
    std::vector<std::optional<RangeMaximum>> rejoinMaxima_;
};

} // namespace byway
