#pragma once

#include "core/paper/tables/parts.h"

namespace byway {

/// Completes an explanation that has its query, intact path and keys, and whose failure lies
/// strictly inside that path.
void explainDetour(const OracleParts& oracle, Explanation& explanation);

} // namespace byway
