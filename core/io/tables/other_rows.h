#pragma once

#include "core/io/tables/columns.h"

namespace byway::io {

/// Takes the rows of units and of totals out of an edge table, and says so.
void takeOtherRows(ImportContext& context, Table& table, const Columns& columns);

/// Warns of a line that looks like an edge that has been commented out. Call it once the edges are
/// in.
void warnOfCommentedRows(ImportContext& context, const Table& table, const Columns& columns);

/// Returns whether the ends are whole numbers of which some went through floating point, so that
/// 2.0 and 2 are one vertex.
bool hasFloatIds(const Table& table, const Columns& columns);

/// Returns "2" for "2.0", and any other text as it is.
QStringView withoutZeroFraction(QStringView id);

} // namespace byway::io
