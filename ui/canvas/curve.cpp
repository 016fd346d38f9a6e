#include "ui/canvas/curve.h"

#include <algorithm>

namespace byway::ui {

Curve Curve::between(QPointF from, QPointF to, double bow) {
    const QPointF third = (to - from) / 3;
    const QPointF aside = bow == 0 ? QPointF() : rightOf(unit(third)) * bow * 4 / 3;
    return {from, from + third + aside, to - third + aside, to, bow == 0};
}

Curve Curve::loop(QPointF centre, double radius, double turn) {
    const double reach = 1.6 * radius + 18 + 12 * std::min(turn, 8.0);
    return {centre, centre + QPointF(-1.5, -0.2) * reach, centre + QPointF(-0.2, -1.5) * reach,
            centre, false};
}

QPointF Curve::at(double t) const {
    const double s = 1 - t;
    return from * (s * s * s) + pullFrom * (3 * s * s * t) + pullTo * (3 * s * t * t) +
           to * (t * t * t);
}

Curve Curve::trimmed(double start, double end) const {
    const double room = (lengthOf(pullFrom - from) + lengthOf(to - pullTo)) * 1.5;
    const double share = std::min(1.0, room / std::max(start + end, 1e-9));
    const QPointF first = from + unit(pullFrom - from) * start * share;
    const QPointF last = to + unit(pullTo - to) * end * share;
    if (isStraight)
        return between(first, last, 0);
    return {first, pullFrom + (first - from) / 3, pullTo + (last - to) / 3, last, false};
}

double Curve::distanceTo(QPointF point) const {
    const int pieces = isStraight ? 1 : 12;
    double least = lengthOf(point - from);
    for (int i = 0; i < pieces; ++i) {
        const QPointF a = at(double(i) / pieces);
        const QPointF along = at(double(i + 1) / pieces) - a;
        const double t = QPointF::dotProduct(point - a, along) /
                         std::max(QPointF::dotProduct(along, along), 1e-9);
        least = std::min(least, lengthOf(point - a - along * std::clamp(t, 0.0, 1.0)));
    }
    return least;
}

QPainterPath Curve::path() const {
    QPainterPath result(from);
    if (isStraight)
        result.lineTo(to);
    else
        result.cubicTo(pullFrom, pullTo, to);
    return result;
}

} // namespace byway::ui
