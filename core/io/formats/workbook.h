#pragma once

#include "core/io/tables/table.h"

namespace byway::io {

// The context's file must be a workbook. Both throw InputError.

/// Lists the sheets that are not hidden.
QStringList sheetNames(ImportContext& context);
/// The workbook must have a sheet of this name.
Table readSheet(ImportContext& context, const QString& name);

} // namespace byway::io
