#pragma once

#include <QPainterPath>

namespace byway::ui {

inline double lengthOf(QPointF vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}
inline QPointF unit(QPointF vector) {
    const double length = lengthOf(vector);
    return length > 0 ? vector / length : QPointF(1, 0);
}
/// To the right of `direction`, with y downwards.
inline QPointF rightOf(QPointF direction) {
    return {-direction.y(), direction.x()};
}

/// The line that an edge is drawn along, on screen: a cubic Bézier curve.
struct Curve {
    QPointF from;
    QPointF pullFrom;
    QPointF pullTo;
    QPointF to;
    bool isStraight = true;

    /// Bowed `bow` pixels to its right at the middle.
    static Curve between(QPointF from, QPointF to, double bow);
    /// The `turn`-th loop on a vertex.
    static Curve loop(QPointF centre, double radius, double turn);

    QPointF at(double t) const;
    Curve reversed() const { return {to, pullTo, pullFrom, from, isStraight}; }
    /// Without its first `start` and last `end` pixels.
    Curve trimmed(double start, double end) const;
    double distanceTo(QPointF point) const;
    QPainterPath path() const;
};

} // namespace byway::ui
