#pragma once

#include "core/io/reader/import_context.h"
#include "core/model/snapshot.h"
#include "core/model/structure.h"

namespace byway::io {

/// Looks at an imported graph, whatever its format, and adds its findings to the context's.
void review(ImportContext& context, const Snapshot& snapshot, const Structure& structure);

// These are its parts.

/// Looks for pairs with no path, separate pieces, and tables that would join those.
void reviewConnections(ImportContext& context, const QList<ReadChoice>& joins);
/// Looks for loose ends, and placeholder coordinates. Returns the way to join those ends, if any.
QList<ReadChoice> reviewGeometry(ImportContext& context);
/// Looks for columns that were not used, and might matter.
void reviewColumns(ImportContext& context, const Structure& structure);

} // namespace byway::io
