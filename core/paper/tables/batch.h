#pragma once

#include "core/paper/tables/parts.h"

namespace byway {

/// Implements Oracle::distances. A query is a chain of up to four cache misses, each needing the
/// last. Here a group of queries takes each step together, prefetching the next step's memory, so
/// the misses overlap. The ids must have been checked.
void answerBatch(const OracleParts& oracle, std::span<const SingleFailure> queries,
                 std::span<Distance> distances);

} // namespace byway
