#pragma once

#include "core/routing/solver.h"
#include "core/support/control.h"

namespace byway {

/// Holds a pair's distance before and after a failure.
struct AffectedPair {
    VertexId source{};
    VertexId target{};
    Length before = 0;
    Distance after;

    /// Returns after / before, which is infinite if the pair is cut off or its distance was zero.
    double stretch() const;
    bool operator==(const AffectedPair&) const = default;
};

/// Describes what one failure does to the ordered pairs that were connected before it, other than
/// those that start or end at a failed vertex.
struct Damage {
    Failure element;
    std::uint64_t pairsCut = 0;
    /// This sums over the pairs that are still connected.
    Total addedDistance = 0;
    /// This is a pair that is cut off, or else the one of greatest stretch. It is empty if no pair
    /// is affected.
    std::optional<AffectedPair> worst;

    /// Adds one pair. Of equally affected pairs the first by ids is kept, whatever the order of
    /// calls.
    void add(const AffectedPair& pair);
    void add(const Damage& other);
};

struct WeakPoints {
    Method answeredBy = Method::Search;
    /// Each list is sorted worst first: by pairs cut, then by added distance, then by id.
    std::vector<Damage> vertices;
    std::vector<Damage> edges;
};

/// Ranks every single failure, visiting for each only the pairs whose path holds it. With no oracle
/// it searches under each vertex of each source's tree, and throws std::length_error where
/// sweepSeconds() returns nothing.
WeakPoints findWeakPoints(const Solver& solver, const Control& control = {});

/// Estimates how long findWeakPoints() takes by search, or returns nothing if the graph is too
/// large.
std::optional<double> sweepSeconds(const Graph& graph);

} // namespace byway
