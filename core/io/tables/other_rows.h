#pragma once

#include "core/io/tables/columns.h"

namespace byway::io {

/// Takes the rows of units and of totals out of an edge table, and says so.
void takeOtherRows(ImportContext& context, Table& table, const Columns& columns);

/// Warns of a line that looks like an edge that has been commented out. Call it once the edges are
/// in.
void warnOfCommentedRows(ImportContext& context, const Table& table, const Columns& columns);

/// Asks, or warns, if the edges that have been read end at a vertex such as NULL.
void checkMissingEnds(ImportContext& context);

} // namespace byway::io
