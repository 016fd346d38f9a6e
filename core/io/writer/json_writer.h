#pragma once

#include <QStringList>

namespace byway::io {

/// Holds a JSON value as text. QJsonValue would pass exact decimals through a double, and sort
/// keys.
struct Json {
    QString text = "null";

    static Json string(QStringView value);
    static Json stringOrNull(QStringView value) { return value.isEmpty() ? Json{} : string(value); }
    static Json strings(const QStringList& values);
    /// `digits` must be a JSON number.
    static Json exact(const QString& digits) { return {digits}; }
    static Json number(std::integral auto value) { return {QString::number(value)}; }
    static Json real(double value);
    static Json boolean(bool value) { return {value ? "true" : "false"}; }
    static Json array(const QList<Json>& items);
    static Json object(const QList<std::pair<QString, Json>>& members);
};

using JsonMembers = QList<std::pair<QString, Json>>;

} // namespace byway::io
