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

/// A graph with this attribute has x and y on a plane, even if they would fit as degrees.
inline const QString kPlanarAttribute = "projected";

/// Holds the vertices' coordinates as the file gives them, with the longitude as x on a map.
struct Coordinates {
    QList<std::optional<QPointF>> points;
    bool areDegrees = false;

    /// These measure in kilometres on a map, and otherwise in the file's own units.
    double distance(QPointF a, QPointF b) const;
    double length(std::span<const QPointF> line) const;
    std::optional<VertexId> nearest(QPointF point) const;
};

Coordinates coordinatesOf(const GraphData& data);
/// Returns the edge's own line from its tail to its head, or else the straight one, or else
/// nothing.
QList<QPointF> courseOf(const GraphData& data, const Coordinates& map, EdgeId edge);

/// Sets each vertex's `home` and `position` from what the file gave: latitude and longitude,
/// projected north-up; else a drawing position that the reader left in `home`; else x and y.
void setPositionsFromFile(GraphData& data);

/// Scales and shifts `points` so that the ends of a typical edge lie kSpacing apart, and
/// declutters them. On a map, only those that coincide are moved.
void normaliseSpacing(const GraphData& data, QList<std::optional<QPointF>>& points,
                      bool isMap = false);

} // namespace byway
