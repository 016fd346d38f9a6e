#pragma once

#include <QString>

namespace byway::io {

/// DOT gives an edge's `id` and `dir` meanings of its own. A plain attribute of either name is
/// written with this in front.
inline const QString kPlainInDot = "byway.plain.";
inline constexpr std::array kTakenInDot{u"id", u"dir"};

} // namespace byway::io
