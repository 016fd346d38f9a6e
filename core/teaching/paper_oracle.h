#pragma once

#include "core/model/snapshot.h"

namespace byway {

/// Returns `snapshot` with a builder of the paper's tables: the paper's own if the document asks
/// for it or the graph is small enough, and otherwise the direct one. Throws InputError if neither
/// fits in memory.
Snapshot withPaperBuilder(const Snapshot& snapshot);

/// Builds that oracle.
Solver paperSolver(const Snapshot& snapshot, const Control& control);

} // namespace byway
