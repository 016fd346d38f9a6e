#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

/// Applies those conditions of `--keep-where` and `--drop-where` that name one of a table's
/// columns, and returns the rows that are to go. `valueAt` is given a row, and a place in `names`.
/// Throws InputError if a value to keep is in no row, or no row is left.
std::vector<qsizetype> rowsLeftOut(ImportContext& context, const QStringList& names, qsizetype rows,
                                   const std::function<QString(qsizetype, qsizetype)>& valueAt);

/// Throws InputError if a condition has named no column of any table.
void checkConditionsUsed(const ImportContext& context);

/// Returns whether a column of this name tells periods, years or variants apart.
bool namesPeriod(const QString& name);
/// Offers to keep each of the first few values of such a column.
QList<ReadChoice> periodChoices(const QString& name, const QStringList& values);

} // namespace byway::io
