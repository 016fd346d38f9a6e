#pragma once

#include "core/io/tables/table.h"

namespace byway::io {

/// A number, with a decimal point or comma, and perhaps its thousands marked.
bool looksNumeric(QStringView cell);

/// Rewrites the numbers in `rows` with a decimal point and no thousands marks, where they show
/// which mark is which, or `--decimal` says. What stays unclear is left, to be refused if it is
/// used as a length. `isValue` picks the columns.
void settleNumbers(ImportContext& context, QList<Row>& rows, QChar delimiter,
                   const std::function<bool(qsizetype)>& isValue);

} // namespace byway::io
