#pragma once

#include "core/model/coordinates.h"

namespace byway {

/// Sets each vertex's `home` and `position` from what the file gave: latitude and longitude,
/// projected north-up; else a drawing position that the reader left in `home`; else x and y.
void setPositionsFromFile(GraphData& data);

/// Scales and shifts `points` so that the ends of a typical edge lie kSpacing apart, and
/// declutters them. On a map, only those that coincide are moved.
void normaliseSpacing(const GraphData& data, Points& points, bool isMap = false);

} // namespace byway
