#pragma once

#include "core/routing/solver.h"
#include "core/support/control.h"

namespace byway {

/// What some failures do to the distance from one source to every vertex.
struct SourceImpact {
    Method answeredBy = Method::Search;
    IdVector<VertexId, Distance> before;
    IdVector<VertexId, Distance> after;
};
SourceImpact impactFromSource(const Solver& solver, VertexId source,
                              const std::vector<Failure>& failures, const Control& control = {});

/// How many of the pairs that Damage counts fall in each range of stretch.
struct StretchCounts {
    /// A pair goes in the first range whose bound, in percent, its distance grew by no more than.
    static constexpr std::array kBounds{0, 5, 10, 25, 50, 100};

    /// One more range than there are bounds, for all the rest.
    std::array<std::uint64_t, kBounds.size() + 1> pairs{};
    std::uint64_t cut = 0;
};
StretchCounts stretchOverAllPairs(const Solver& solver, const std::vector<Failure>& failures,
                                  const Control& control = {});

} // namespace byway
