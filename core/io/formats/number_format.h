#pragma once

#include <QDate>
#include <QString>

namespace byway::io {

/// Returns the code of one of a workbook's built-in formats, if it shows a date or a time.
QString builtInNumberFormat(int id);

/// Returns what a cell's number means under a format's code: a date, a time in minutes, or the
/// number with any unit that the code adds. Dates count days from `epoch`.
QString formattedNumber(const QString& number, const QString& code, QDate epoch);

/// Does the same for a cell that holds a date, a time or a duration as ISO 8601 writes it.
QString isoMoment(const QString& text, const QString& code);

} // namespace byway::io
