#pragma once

#include "core/paper/tables/tables.h"

#include <array>

namespace byway {

/// Every replacement path is the shortest path with one subpath replaced by a stored value.
struct Detour {
    /// This pair stores the value.
    VertexId from{};
    VertexId to{};
    Slot slot = 0;
    /// This is kInfinite if there is no replacement path.
    Length excess = kInfinite;
    /// The subpath avoids this, which is the query's failure, or the head of its arc.
    Fault fault;
};

/// Runs the query of Tables::distance, and returns which value won. Needs `fault` strictly inside
/// uv.
Detour findDetour(const Tables& tables, VertexId u, VertexId v, Fault fault);

/// Returns the paper's three terms, in TermKind's order, for a `fault` in the segment that starts
/// at `key`.
std::array<Detour, 3> threeTerms(const Tables& tables, VertexId u, VertexId v, Fault fault,
                                 const Key* key);

/// Returns the index of the first smallest term. The third term must win strictly: on a tie, the
/// stored path that avoids y may well run through the failure.
std::size_t winningTerm(const std::array<Detour, 3>& terms);

} // namespace byway
