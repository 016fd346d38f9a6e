#pragma once

#include "core/io/tables/table.h"

namespace byway::io {

void readAdjacencyMatrix(ImportContext& context);

/// Reads `table` as an adjacency matrix and returns true, if that is what it is.
/// With `insist`, a small square of numbers is one, though it could be a list of edges.
bool readAsMatrix(ImportContext& context, const Table& table, bool insist);

} // namespace byway::io
