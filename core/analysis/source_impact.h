#pragma once

#include "core/routing/solver.h"
#include "core/support/control.h"

namespace byway {

/// Holds the effect of some failures on the distance from one source to every vertex.
struct SourceImpact {
    Method answeredBy = Method::Search;
    IdVector<VertexId, Distance> before;
    IdVector<VertexId, Distance> after;
};
SourceImpact impactFromSource(const Solver& solver, VertexId source,
                              const std::vector<Failure>& failures, const Control& control = {});

/// Counts how many of Damage's pairs fall in each range of stretch.
struct StretchCounts {
    /// A pair goes in the first range whose bound, in percent, its distance grew by no more than.
    static constexpr std::array kBounds{0, 5, 10, 25, 50, 100};

    /// There is one more range than there are bounds, for all larger stretches.
    std::array<std::uint64_t, kBounds.size() + 1> pairs{};
    std::uint64_t cut = 0;
};
StretchCounts stretchOverAllPairs(const Solver& solver, const std::vector<Failure>& failures,
                                  const Control& control = {});

} // namespace byway
