#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

// These do what the options ask for, to a file of any format. Both throw InputError.

/// Merges ids, forgets a placeholder's coordinates, and leaves out rows, before anything is made of
/// them.
void mendRows(ImportContext& context);

/// Closes, drops, multiplies and merges edges, once their lengths and directions are known.
void mendEdges(ImportContext& context);

} // namespace byway::io
