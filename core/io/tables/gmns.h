#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

/// Takes the lines of a GMNS network's links from its geometry table, and their
/// unit from the config table. The `dir_flag` column only says which way a line is drawn.
void applyGmnsTables(ImportContext& context);

} // namespace byway::io
