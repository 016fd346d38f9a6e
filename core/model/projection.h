#pragma once

#include "core/model/graph_data.h"

#include <cmath>

namespace byway {

/// Says where the file's own coordinates lie in the drawing.
struct Projection {
    /// North is up, so the scale of y is negative.
    QPointF scale;
    QPointF offset;
    bool areDegrees = false;

    QPointF toDrawing(QPointF point) const {
        return QPointF(point.x() * scale.x(), point.y() * scale.y()) + offset;
    }
    /// Returns how far it is round the world, or 0 on a plane.
    double worldWidth() const { return areDegrees ? 360 * scale.x() : 0; }
    /// Returns whichever copy of a point in the drawing is nearest to `other`, as the world
    /// repeats.
    QPointF beside(QPointF other, QPointF point) const {
        return areDegrees ? QPointF(point.x() - worldWidth() * std::round((point.x() - other.x()) /
                                                                          worldWidth()),
                                    point.y())
                          : point;
    }
    /// The result is true from north to south, and along the middle parallel.
    double kilometresPerUnit() const { return 111.195 / std::abs(scale.y()); }
};

/// Fits a projection to the vertices' `home` positions. It returns nothing unless the network is
/// one on the ground: it has degrees, or lines, or coordinates for hundreds of vertices.
std::optional<Projection> projectionOf(const GraphData& data);

/// Returns km, m, mi or ft, if nearly every length is the edge's length on the map in that unit.
std::optional<QString> unitByMap(const GraphData& data);

/// Gives `data` the coordinates of the vertices in `other` that have the same ids, and the lines of
/// the edges between them, and draws it by those. Returns how many vertices got none. Throws
/// InputError.
qsizetype copyCoordinates(GraphData& data, const GraphData& other);

} // namespace byway
