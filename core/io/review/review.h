#pragma once

#include "core/io/reader/import_context.h"
#include "core/model/snapshot.h"
#include "core/model/structure.h"

namespace byway::io {

/// Looks at an imported graph, whatever its format, and adds its findings to the context's.
void review(ImportContext& context, const Snapshot& snapshot, const Structure& structure);

// These are its parts.

/// Looks for pairs with no path, separate pieces, and tables that would join those.
void reviewConnections(ImportContext& context);
/// Looks for loose ends, and placeholder coordinates.
void reviewGeometry(ImportContext& context);
/// Looks for columns that were not used, and might matter.
void reviewColumns(ImportContext& context, const Structure& structure);

/// Offers to join the ends within so many metres, unless that has been done.
QList<ReadChoice> joinChoices(const ImportContext& context, double metres);

} // namespace byway::io
