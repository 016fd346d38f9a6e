#pragma once

#include <QString>

namespace byway::io {

struct DecodedText {
    /// With every line end as `\n`.
    QString text;
    /// Set where the encoding had to be assumed.
    QString warning;
};

/// The one place where bytes become text: by byte-order mark, declared encoding, or content.
DecodedText decode(const QByteArray& bytes);
/// These throw InputError.
QByteArray readFileBytes(const QString& path);
DecodedText readTextFile(const QString& path);

} // namespace byway::io
