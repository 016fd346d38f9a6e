#pragma once

#include <QStringList>

namespace byway::io {

struct SndlibRow {
    int line = 1;
    QStringList words;
};

/// Returns the rows of one section of SNDlib's native format. Throws InputError.
QList<SndlibRow> sndlibRows(const QString& text, QStringView section);

} // namespace byway::io
