#pragma once

#include "core/paper/tables/tables.h"

namespace byway {

/// Fills Data (a) and (c) by search. From each source, then into each target, it fails every vertex
/// that this end covers, and every key vertex on the way up from it.
void fillCovers(Tables& tables, const Priorities& priorities, const Stage& stage);

} // namespace byway
