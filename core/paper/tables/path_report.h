#pragma once

#include "core/paper/tables/detour.h"
#include "core/paper/tables/parts.h"

namespace byway {

struct PathReport {
    Path path;
    Piece unfolding;
};

/// Appends the path from u to v without `fault`, which has `length`, for an oracle that stores no
/// paths. Each step back is along an arc that matches `distanceTo`, its own answer from u.
void appendTracedArcs(const ShortestPaths& paths, VertexId u, VertexId v, Fault fault,
                      Length length, const std::function<Length(VertexId)>& distanceTo,
                      std::vector<ArcId>& arcs);

/// Returns the path from u to v in the network, by way of `detour` if there is one. It is read from
/// the trees and the stored hits, in time proportional to its length. The path must exist.
PathReport reportPath(const OracleParts& oracle, VertexId u, VertexId v,
                      const std::optional<Detour>& detour);

} // namespace byway
