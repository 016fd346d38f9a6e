#pragma once

#include "core/model/graph_data.h"

namespace byway {

struct GeoPoint {
    double latitude = 0;
    double longitude = 0;

    bool operator==(const GeoPoint&) const = default;
};

/// Returns each vertex's point on the globe: from latitude and longitude attributes, or else from x
/// and y where all of those fit as degrees.
QList<std::optional<GeoPoint>> geoPoints(const GraphData& data);

/// Adds latitude and longitude attributes, named as the file names them, where a vertex lacks them.
void setGeoPoints(GraphData& data, const QList<std::optional<GeoPoint>>& coordinates);

double greatCircleKilometres(GeoPoint a, GeoPoint b);

/// Sets each vertex's `home` and `position` from what the file gave: latitude and longitude,
/// projected north-up; else a drawing position that the reader left in `home`; else x and y.
void setPositionsFromFile(GraphData& data);

/// Scales and shifts `points` so that the ends of a typical edge lie kSpacing apart, and
/// declutters them.
void normaliseSpacing(const GraphData& data, QList<std::optional<QPointF>>& points);

} // namespace byway
