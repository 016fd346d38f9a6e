#pragma once

#include "core/model/input_error.h"

namespace byway::io {

/// Throws InputError if `start`, the first part of a text, shows a format that Byway knows of but
/// does not read. The message names it, and says how to convert it.
void refuseForeignFormat(const QString& start);

bool startsAsTiff(const QByteArray& bytes);

/// GTFS may also come as an archive.
InputError timetableError();

} // namespace byway::io
