#pragma once

#include "core/model/graph_data.h"

#include <QRectF>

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

/// Returns whether x and y could be a longitude and a latitude.
inline bool isOnGlobe(QPointF p) {
    return std::abs(p.x()) <= 360 && std::abs(p.y()) <= 90;
}

/// A graph with this attribute has x and y on a plane, even if they would fit as degrees.
inline const QString kPlanarAttribute = "projected";

using Points = QList<std::optional<QPointF>>;
std::optional<QRectF> boundsOf(const Points& points);
bool isSpreadOut(const Points& points);

/// Returns each vertex's x and y, or else the end of an edge's line, which street maps give as WKT.
Points plainPoints(const GraphData& data);
/// Returns the same points as geoPoints(), with the longitude as x.
Points degreesOf(const GraphData& data);

/// Holds the vertices' coordinates as the file gives them, with the longitude as x on a map.
struct Coordinates {
    Points points;
    bool areDegrees = false;

    /// These measure in kilometres on a map, and otherwise in the file's own units.
    double distance(QPointF a, QPointF b) const;
    double length(std::span<const QPointF> line) const;
    std::optional<VertexId> nearest(QPointF point) const;
};

Coordinates coordinatesOf(const GraphData& data);
/// Returns the edge's own line from its tail to its head, or else the straight one, or else
/// nothing.
QList<QPointF> polylineOf(const GraphData& data, const Coordinates& map, EdgeId edge);

} // namespace byway
