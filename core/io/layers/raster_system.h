#pragma once

#include <QString>

struct gtiff;

namespace byway::io {

/// Returns the coordinate system that a GeoTIFF's keys state, as a code, WKT or a PROJ string. It
/// is empty if they state none. Throws InputError.
QString systemInGeoKeys(gtiff* keys);

} // namespace byway::io
