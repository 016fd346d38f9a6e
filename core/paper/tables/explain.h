#pragma once

#include "core/paper/tables/parts.h"

namespace byway {

/// Completes an explanation that has its query, intact path and keys, and whose failure lies
/// strictly inside that path.
void explainDetour(const OracleParts& oracle, Explanation& explanation);

/// Returns the y of the segment of uv that starts at `key`. The ladder keeps each y. Without a
/// ladder, it is found again as the vertex that maximises h.
VertexId yOfSegment(const OracleParts& oracle, VertexId u, VertexId v, const Key* key,
                    Slot segment);

} // namespace byway
