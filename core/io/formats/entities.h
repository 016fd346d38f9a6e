#pragma once

#include <QString>

namespace byway::io {

/// Replaces the HTML entities that GML and Graphviz use, such as `&amp;`, by their characters.
QString decodeEntities(QStringView text);

} // namespace byway::io
