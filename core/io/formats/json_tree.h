#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

/// Holds a JSON value that keeps its numbers as written, and knows its line. QJsonValue does
/// neither.
struct JsonNode {
    enum class Kind { Null, String, Literal, Array, Object };

    Kind kind = Kind::Null;
    int line = 0;
    /// This is its key, within an object.
    QString name;
    QString text;
    std::vector<JsonNode> children;

    /// Returns the first of `names` that this object has, in any letter case.
    const JsonNode* member(std::initializer_list<QStringView> names) const;
    /// Returns a string as it is; an array or an object as JSON; nothing for null.
    QString asText() const;
};

/// Python's bare NaN and Infinity are read as strings. Throws InputError.
JsonNode parseJson(const ImportContext& context, const QString& text);

} // namespace byway::io
