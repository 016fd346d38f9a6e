#pragma once

#include "core/io/formats/wkb.h"

namespace byway::io {

/// Sorts the rings of a shapefile's record, which may come in any order, into polygons. By the
/// specification, outer rings run clockwise and holes the other way. Not every writer keeps to
/// that, so a ring is a hole if it lies in a polygon, unless both run clockwise.
Shapes polygonsOfWoundRings(const QList<QList<QPointF>>& rings);

} // namespace byway::io
