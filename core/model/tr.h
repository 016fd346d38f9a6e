#pragma once

#include <QCoreApplication>

namespace byway {

/// Translates text outside a QObject. Fill placeholders with one call of arg(), so that a `%1` in a
/// user's name stays as it is.
inline QString tr(const char* text) {
    return QCoreApplication::translate("Byway", text);
}

/// Returns "1 edge" or "2 edges". Both forms take the number as `%1`.
inline QString counted(std::integral auto count, const QString& one, const QString& many) {
    return (count == 1 ? one : many).arg(QString::number(count));
}

} // namespace byway
