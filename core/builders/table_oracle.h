#pragma once

#include "core/oracle/parts.h"
#include "core/routing/builder.h"
#include "core/routing/oracle.h"

namespace byway {

/// These two fill the same tables: the first by the paper's ladder, and the second by Bernstein and
/// Karger's searches.
Builder renBuilder();
Builder directBuilder();

/// Returns the paper's tables inside `oracle`, or null if it is an oracle of another kind.
const OracleParts* tablesOf(const Oracle& oracle);

} // namespace byway
