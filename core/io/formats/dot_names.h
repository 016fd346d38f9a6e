#pragma once

#include <QString>

namespace byway::io {

/// DOT gives an edge's `id` and `dir` meanings of its own. A plain attribute of either name is
/// written under the second name of its pair.
inline const std::array<std::pair<QString, QString>, 2> kTakenInDot{
    {{"id", "byway.plain.id"}, {"dir", "byway.plain.dir"}}};

} // namespace byway::io
