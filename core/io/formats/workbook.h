#pragma once

#include "core/io/tables/table.h"

namespace byway::io {

// The context's file must be a workbook. Both throw InputError.

QStringList sheetNames(ImportContext& context);
/// `name` must be one of those.
Table readSheet(ImportContext& context, const QString& name);

} // namespace byway::io
