#pragma once

#include "core/io/reader/import_context.h"

#include <QString>

#include <optional>

namespace byway::io {

/// Returns `text` without the frame that Markdown, psql, MySQL and the like draw round a table, or
/// nothing if it has none. Every line keeps its number.
std::optional<QString> withoutFrame(ImportContext& context, const QString& text);

} // namespace byway::io
