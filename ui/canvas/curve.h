#pragma once

#include <QPainterPath>
#include <QPolygonF>

namespace byway::ui {

inline double lengthOf(QPointF vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}
double lengthAlong(const QPolygonF& line);
inline QPointF unit(QPointF vector) {
    const double length = lengthOf(vector);
    return length > 0 ? vector / length : QPointF(1, 0);
}
/// Returns the normal to the right of `direction`, with y downwards.
inline QPointF rightOf(QPointF direction) {
    return {-direction.y(), direction.x()};
}

/// An edge is drawn along this cubic Bézier curve, or along its own line, in screen coordinates.
struct Curve {
    QPointF from;
    QPointF pullFrom;
    QPointF pullTo;
    QPointF to;
    bool isStraight = true;
    /// Unless this is empty, it is the whole curve, and the pulls are its second and last but one.
    QPolygonF corners;
    /// An edge that leaves one side of a map of the world, and comes in at the other, is drawn a
    /// second time this far to the right. The curve itself ends at the head, and that copy starts
    /// at the tail.
    double echo = 0;

    /// There must be at least two corners.
    static Curve along(QPolygonF line, double echo = 0);

    /// Returns a curve bowed `bow` pixels to its right at the middle.
    static Curve between(QPointF from, QPointF to, double bow);
    /// Returns the `turn`-th loop on a vertex.
    static Curve loop(QPointF centre, double radius, double turn);

    QPointF at(double t) const;
    Curve reversed() const;
    /// Returns the curve without its first `start` and last `end` pixels.
    Curve trimmed(double start, double end) const;
    double distanceTo(QPointF point) const;
    QPainterPath path() const;
    /// Returns the curve as straight pieces.
    QPolygonF polyline() const;
};

} // namespace byway::ui
