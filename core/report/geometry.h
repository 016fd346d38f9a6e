#pragma once

#include "core/report/value.h"

namespace byway {

/// Returns GeoJSON for what `value` points at, or null if that has no coordinates. A vertex is a
/// Point, and an edge a LineString along its own line. Several make a collection, in which a link
/// is one line.
io::Json geometryOf(const Snapshot& snapshot, const Coordinates& map, const Value& value);
/// Does the same for a road, a route or an area, as one MultiLineString or else one MultiPoint,
/// which a GIS takes more readily.
io::Json wholeGeometryOf(const Snapshot& snapshot, const Coordinates& map,
                         const ElementSet& extent);

} // namespace byway
