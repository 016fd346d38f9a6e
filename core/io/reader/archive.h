#pragma once

#include "core/support/control.h"

#include <QByteArray>
#include <QMap>
#include <QString>

namespace byway::io {

/// Returns whether `bytes` start as gzip, bzip2, xz, zip or tar does.
bool isArchive(const QByteArray& bytes);

/// Returns the files in an archive, by their paths; a plain compressed file has an empty path.
/// Nothing is written to disk. Throws InputError if the archive is damaged, or unpacks to more than
/// `limit` bytes, which is found out in bounded memory.
QMap<QString, QByteArray> unpack(const QByteArray& bytes, qint64 limit, const Control& control);

} // namespace byway::io
