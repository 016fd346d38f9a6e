#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

/// Reads a list of edges; or an adjacency matrix, if that is what the table turns out to be.
void readTable(ImportContext& context);

} // namespace byway::io
