#pragma once

#include "core/oracle/parts.h"

namespace byway {

/// The case of a query that the intact path settles; nothing if a detour must be found.
std::optional<QueryCase> plainCase(const Query& query, const std::optional<Path>& intact);

/// Completes an explanation that has its query, intact path and keys, and no plain case.
void explainDetour(const OracleParts& oracle, Explanation& explanation);

} // namespace byway
