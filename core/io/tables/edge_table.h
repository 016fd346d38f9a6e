#pragma once

#include "core/io/tables/table.h"

namespace byway::io {

/// Reads a list of edges; or an adjacency matrix, if that is what the table turns out to be.
void readTable(ImportContext& context);
/// Does the same for a table that has been split already.
void readRows(ImportContext& context, Table table);

} // namespace byway::io
