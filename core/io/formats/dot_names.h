#pragma once

#include <QString>

#include <array>

namespace byway::io {

/// DOT gives an edge's `id`, `dir` and `key` meanings of its own. A plain attribute so named is
/// written under the second name of its pair.
inline const std::array<std::pair<QString, QString>, 3> kReservedDotAttributes{
    {{"id", "byway.plain.id"}, {"dir", "byway.plain.dir"}, {"key", "byway.plain.key"}}};

} // namespace byway::io
