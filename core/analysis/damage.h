#pragma once

#include "core/routing/solver.h"
#include "core/support/control.h"

namespace byway {

/// A pair, and what a failure does to it.
struct AffectedPair {
    VertexId source{};
    VertexId target{};
    Length before = 0;
    Distance after;

    /// after / before; infinite for a pair that is cut off, or that was no distance apart.
    double stretch() const;
    bool operator==(const AffectedPair&) const = default;
};

/// What one failure does to the ordered pairs that were connected before it, other than those that
/// start or end at a failed vertex.
struct Damage {
    Failure element;
    std::uint64_t pairsCut = 0;
    /// Over the pairs that are still connected.
    Total addedDistance = 0;
    /// A pair that is cut off, if any is; else that of the greatest stretch; nothing if none
    /// suffers.
    std::optional<AffectedPair> worst;

    /// Counts one pair in. Of equal victims the first by ids is kept, whatever the order of calls.
    void add(const AffectedPair& pair);
    void add(const Damage& other);
};

struct WeakPoints {
    Method answeredBy = Method::Search;
    /// Each worst first: by pairs cut, then by added distance, then by id.
    std::vector<Damage> vertices;
    std::vector<Damage> edges;
};

/// Ranks every single failure, visiting for each only the pairs whose path holds it.
/// With no oracle it searches under each vertex of each source's tree, and throws
/// std::length_error where sweepSeconds() gives nothing.
WeakPoints findWeakPoints(const Solver& solver, const Control& control = {});

/// About how long that takes by search; nothing if the graph is beyond it.
std::optional<double> sweepSeconds(const Graph& graph);

} // namespace byway
