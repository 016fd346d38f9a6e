#pragma once

#include <QList>
#include <QPointF>

namespace byway::io {

/// Holds the parts of one geometry, by their kinds.
struct Shapes {
    QList<QPointF> points;
    QList<QList<QPointF>> lines;
    /// The lines' points have these heights, in one list, if they have any.
    QList<double> heights;
    /// These bound polygons, or the holes in them.
    QList<QList<QPointF>> rings;
    /// Each polygon's rings start at one of these. With none, all the rings are of one polygon.
    QList<qsizetype> firstRings;
    /// Some line is an arc of a circle, and has only the points that define it.
    bool hasArcs = false;
};

/// Reads a geometry as a GeoPackage stores it: a header, and then well-known binary. Throws
/// InputError.
Shapes readPackagedGeometry(QByteArrayView bytes);

} // namespace byway::io
