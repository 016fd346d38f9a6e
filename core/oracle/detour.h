#pragma once

#include "core/oracle/tables.h"

#include <array>

namespace byway {

/// Every replacement path is the shortest path with one stretch swapped for a stored value.
struct Detour {
    /// The pair that stores it.
    VertexId from{};
    VertexId to{};
    Slot slot = 0;
    /// kInfinite if there is no way round.
    Length excess = kInfinite;
    /// What the stretch avoids: the query's failure, or the head of its arc.
    Fault fault;
};

/// The query of Tables::distance, but input which value won. Needs `fault` strictly inside uv.
Detour findDetour(const Tables& tables, VertexId u, VertexId v, Fault fault);

/// The paper's three terms, in TermKind's order, for a `fault` in the segment that starts at `key`.
std::array<Detour, 3> threeTerms(const Tables& tables, VertexId u, VertexId v, Fault fault,
                                 const Key* key);

/// The first of the least. The third term must win strictly: on a tie, the stored path that avoids
/// y may well run through the failure.
std::size_t winningTerm(const std::array<Detour, 3>& terms);

} // namespace byway
