#pragma once

#include <QString>

namespace byway::io {

struct DecodedText {
    /// Every line ends in `\n`.
    QString text;
    /// This is set where the encoding had to be assumed.
    QString warning;
};

/// All bytes become text here: by byte-order mark, declared encoding, or content.
DecodedText decode(const QByteArray& bytes);
/// These throw InputError.
QByteArray readFileBytes(const QString& path);
DecodedText readTextFile(const QString& path);

} // namespace byway::io
