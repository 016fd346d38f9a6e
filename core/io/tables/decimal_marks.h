#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

/// Records the decimal mark of each edge attribute whose numbers are not plain: from `--decimal`,
/// else from the column's own values, else from the other columns'. The values stay as they were
/// read, since "461,462" may be no number at all. A column that stays unclear gets no mark, and is
/// refused if it is used as the length.
void findDecimalMarks(ImportContext& context, QChar delimiter);
void findVertexDecimalMarks(ImportContext& context, QChar delimiter);

/// Returns the decimal mark of one column by itself. Throws ImportQuestion if that is unclear.
QChar decimalMarkOf(const ImportContext& context, const Column& column, QChar delimiter);

} // namespace byway::io
