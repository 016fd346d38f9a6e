#pragma once

#include "core/oracle/detour.h"
#include "core/oracle/parts.h"

namespace byway {

struct PathReport {
    Path path;
    Piece unfolding;
};

/// Returns the path from u to v in the network, by way of `detour` if there is one. It is read from
/// the trees and the stored hits, in time proportional to its length. The path must exist.
PathReport reportPath(const OracleParts& oracle, VertexId u, VertexId v,
                      const std::optional<Detour>& detour);

} // namespace byway
