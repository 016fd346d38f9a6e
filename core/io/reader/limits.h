#pragma once

#include <QtGlobal>

namespace byway::io {

// Past these a file is refused, before the memory is taken.
inline constexpr qint64 kLargestFile = qint64{1} << 30;
inline constexpr qint64 kMostVertices = 5'000'000;
inline constexpr qint64 kMostEdges = 20'000'000;
/// These limit the attributes on one vertex or edge, and in a whole file, defaults included.
inline constexpr qint64 kMostAttributes = 1'000;
inline constexpr qint64 kMostAttributeValues = 100'000'000;
inline constexpr int kDeepestNesting = 100;

} // namespace byway::io
