#pragma once

#include "core/model/graph_data.h"

#include <QRectF>

namespace byway {

/// Returns whether x and y could be a longitude and a latitude.
inline bool isOnGlobe(QPointF p) {
    return std::abs(p.x()) <= 360 && std::abs(p.y()) <= 90;
}

/// A graph with this attribute has x and y on a plane, even if they would fit as degrees.
inline const QString kPlanarAttribute = "projected";

/// This graph attribute names the system of x and y, where they have been turned into degrees too.
inline const QString kProjectedFrom = "projected_from";

using Points = QList<std::optional<QPointF>>;
std::optional<QRectF> boundsOf(const Points& points);
bool isSpreadOut(const Points& points);

/// Returns each vertex's x and y, or else the end of an edge's line, which street maps give as WKT.
Points plainPoints(const GraphData& data);
/// Returns where each vertex's lines meet. A line may be drawn from either of its ends.
Points endsOfLines(const GraphData& data, const Column& lines);
/// Returns each vertex's point on the globe, with the longitude as x: from latitude and longitude
/// attributes, or else from x and y where all of those fit as degrees.
Points degreesOf(const GraphData& data);
/// Adds latitude and longitude attributes, named as the file names them, where a vertex lacks them.
void setDegrees(GraphData& data, const Points& degrees);
/// Empties every latitude and longitude attribute, and leaves x and y.
void clearDegrees(GraphData& data);

/// Holds the vertices' coordinates, with the longitude as x on a map.
struct Coordinates {
    Points points;
    bool areDegrees = false;

    /// These measure in kilometres on a map, and otherwise in the file's own units.
    double distance(QPointF a, QPointF b) const;
    double length(std::span<const QPointF> line) const;
    std::optional<VertexId> nearest(QPointF point) const;
    /// Returns the point of the straight line from `a` to `b` that is nearest to `point`.
    QPointF nearestBetween(QPointF a, QPointF b, QPointF point) const;
};

/// These are degrees wherever the graph has them.
Coordinates coordinatesOf(const GraphData& data);
/// These stay in the file's own system, where that is projected.
Coordinates coordinatesAsRead(const GraphData& data);
/// Returns whichever of those two a point that the user gave is in.
Coordinates coordinatesFor(const GraphData& data, QPointF point);
bool isCoordinateName(QStringView name);
void removeCoordinates(GraphData& data, VertexId vertex);

/// Returns the longitude at which a map of these points should start, if they lie better across
/// the antimeridian than between its two sides.
std::optional<double> westEdgeOf(const Points& degrees);
/// Returns the same place, with a longitude in the 360 degrees from `west`.
QPointF eastOf(double west, QPointF point);

/// Cuts a line of degrees in two wherever it crosses the antimeridian, as RFC 7946 does.
QList<QList<QPointF>> cutAtAntimeridian(const QList<QPointF>& line);
/// Returns the edge's own line from its tail to its head, or else the straight one, or else
/// nothing.
QList<QPointF> polylineOf(const GraphData& data, const Coordinates& map, EdgeId edge);

} // namespace byway
