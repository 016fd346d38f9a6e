#include "ui/canvas/curve.h"

#include <algorithm>

namespace byway::ui {

namespace {

/// Returns what is left of `line` after its first `distance`.
QPolygonF beyond(QPolygonF line, double distance) {
    qsizetype next = 1;
    for (; next + 1 < line.size() && lengthOf(line[next] - line[next - 1]) < distance; ++next)
        distance -= lengthOf(line[next] - line[next - 1]);
    const QPointF step = line[next] - line[next - 1];
    line[next - 1] += unit(step) * std::min(distance, lengthOf(step));
    return line.mid(next - 1);
}

} // namespace

double lengthAlong(const QPolygonF& line) {
    double length = 0;
    for (qsizetype i = 1; i < line.size(); ++i)
        length += lengthOf(line[i] - line[i - 1]);
    return length;
}

Curve Curve::along(QPolygonF line, double echo) {
    if (line.size() == 2 && echo == 0)
        return between(line.first(), line.last(), 0);
    return {line.first(), line[1], line[line.size() - 2], line.last(), false, line, echo};
}

Curve Curve::reversed() const {
    if (corners.isEmpty())
        return {to, pullTo, pullFrom, from, isStraight};
    return along(QPolygonF(QList<QPointF>(corners.rbegin(), corners.rend())).translated(echo, 0),
                 -echo);
}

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
    // Only the part near its head is sure to be on the map, so its marks go there.
    constexpr double kPartOnMap = 0.3;
    if (echo != 0)
        t = 1 - kPartOnMap * (1 - t);
    if (!corners.isEmpty())
        return beyond(corners, t * lengthAlong(corners)).first();
    const double s = 1 - t;
    return from * (s * s * s) + pullFrom * (3 * s * s * t) + pullTo * (3 * s * t * t) +
           to * (t * t * t);
}

Curve Curve::trimmed(double start, double end) const {
    if (!corners.isEmpty()) {
        const double share = std::min(1.0, lengthAlong(corners) / std::max(start + end, 1e-9));
        QPolygonF rest = beyond(corners, start * share);
        std::ranges::reverse(rest);
        rest = beyond(rest, end * share);
        std::ranges::reverse(rest);
        return along(rest, echo);
    }
    if (isStraight) {
        const double share = std::min(1.0, lengthOf(to - from) / std::max(start + end, 1e-9));
        const QPointF step = unit(to - from) * share;
        return between(from + step * start, to - step * end, 0);
    }
    // Finds where a curve is `distance` from its start, by bisection.
    const auto reach = [](const Curve& curve, double distance) {
        double t = 0.25;
        for (int halving = 3; halving < 10; ++halving)
            t += std::ldexp(lengthOf(curve.at(t) - curve.from) < distance ? 1 : -1, -halving);
        return distance > 0 ? t : 0;
    };
    const auto slope = [this](double t) {
        return (pullFrom - from) * (1 - t) * (1 - t) + (pullTo - pullFrom) * 2 * t * (1 - t) +
               (to - pullTo) * t * t;
    };
    const double a = reach(*this, start);
    const double b = 1 - reach(reversed(), end);
    return {at(a), at(a) + slope(a) * (b - a), at(b) - slope(b) * (b - a), at(b), false};
}

QPolygonF Curve::polyline() const {
    QPolygonF line = corners;
    const int pieces = isStraight ? 1 : 12;
    for (int i = 0; corners.isEmpty() && i <= pieces; ++i)
        line << at(double(i) / pieces);
    return line;
}

double Curve::distanceTo(QPointF point) const {
    const QPolygonF line = polyline();
    double least =
        echo == 0 ? lengthOf(point - from) : along(line).distanceTo(point - QPointF(echo, 0));
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QPointF a = line[i - 1];
        const QPointF along = line[i] - a;
        const double t = QPointF::dotProduct(point - a, along) /
                         std::max(QPointF::dotProduct(along, along), 1e-9);
        least = std::min(least, lengthOf(point - a - along * std::clamp(t, 0.0, 1.0)));
    }
    return least;
}

QPainterPath Curve::path() const {
    QPainterPath result(from);
    if (!corners.isEmpty())
        result.addPolygon(corners);
    else if (isStraight)
        result.lineTo(to);
    else
        result.cubicTo(pullFrom, pullTo, to);
    if (echo != 0)
        result.addPolygon(corners.translated(echo, 0));
    return result;
}

} // namespace byway::ui
