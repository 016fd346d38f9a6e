#include "core/io/formats/wkb.h"

#include "core/model/input_error.h"

#include <QtEndian>

#include <array>
#include <cmath>
#include <numbers>
#include <utility>

namespace byway::io {
namespace {

InputError damagedGeometry() {
    return InputError(tr("a geometry is damaged, or of a kind that Byway does not read"));
}

/// Adds the points after `a` on the arc through `b` to `c`. Its chords stray by under a 6,000th of
/// the radius.
void addArc(QPointF a, QPointF b, QPointF c, QList<QPointF>& points) {
    constexpr double kTurn = 2 * std::numbers::pi;
    constexpr double kLongestStep = kTurn / 180;
    const QPointF u = b - a;
    const QPointF v = c - a;
    const double cross = u.x() * v.y() - u.y() * v.x();
    const QPointF across = QPointF::dotProduct(u, u) * v - QPointF::dotProduct(v, v) * u;
    // An arc that ends where it starts is a whole circle, with `b` opposite.
    const QPointF centre =
        a + (v.isNull() ? u / 2 : QPointF(across.y(), -across.x()) * (0.5 / cross));
    const bool isStraight = std::abs(cross) < 1e-9 * QPointF::dotProduct(v, v);
    const double radius = std::hypot(a.x() - centre.x(), a.y() - centre.y());
    const auto angleOf = [&](QPointF p) {
        return std::atan2(p.y() - centre.y(), p.x() - centre.x());
    };
    const double way = cross < 0 ? -1 : 1;
    for (const auto& [from, to] : {std::pair(a, b), std::pair(b, c)}) {
        const double sweep = std::fmod(way * (angleOf(to) - angleOf(from)) + kTurn, kTurn);
        const int steps =
            isStraight || !std::isfinite(radius + sweep) ? 0 : int(std::ceil(sweep / kLongestStep));
        for (int step = 1; step < steps; ++step) {
            const double angle = angleOf(from) + way * sweep * step / steps;
            points << centre + radius * QPointF(std::cos(angle), std::sin(angle));
        }
        points << to;
    }
}

QList<QPointF> alongArcs(const QList<QPointF>& defining) {
    QList<QPointF> points = defining.mid(0, 1);
    qsizetype next = 1;
    for (; next + 1 < defining.size(); next += 2)
        addArc(defining[next - 1], defining[next], defining[next + 1], points);
    return points + defining.mid(next);
}

class WkbReader {
public:
    explicit WkbReader(QByteArrayView bytes) : rest_(bytes) {}

    Shapes read() && {
        readGeometry(0, false);
        return std::move(shapes_);
    }

private:
    enum Type : quint32 {
        Point = 1,
        LineString = 2,
        Polygon = 3,
        CircularString = 8,
        CompoundCurve = 9,
        CurvePolygon = 10,
        MultiSurface = 12
    };

    template <class Number>
    Number take() {
        if (std::cmp_less(rest_.size(), sizeof(Number)))
            throw damagedGeometry();
        const char* start = std::exchange(rest_, rest_.sliced(sizeof(Number))).data();
        return isLittleEndian_ ? qFromLittleEndian<Number>(start) : qFromBigEndian<Number>(start);
    }

    /// An empty point has coordinates that are not numbers, and is left out.
    QList<QPointF> takePoints(quint32 count, bool keepsHeights) {
        QList<QPointF> points;
        for (; count > 0; --count) {
            const auto x = take<double>();
            const auto y = take<double>();
            const double z = hasHeights_ ? take<double>() : 0;
            if (hasMeasures_)
                take<double>();
            if (!std::isfinite(x) || !std::isfinite(y))
                continue;
            points.append({x, y});
            if (hasHeights_ && keepsHeights)
                shapes_.heights << z;
        }
        return points;
    }

    /// ISO adds thousands to the type for heights and measures, and PostGIS sets its top bits.
    quint32 takeType() {
        isLittleEndian_ = take<quint8>() != 0;
        const auto code = take<quint32>();
        const quint32 iso = code & 0x0fff'ffff;
        hasHeights_ = (code >> 31) != 0 || (iso / 1000) % 2 == 1;
        hasMeasures_ = (code >> 30 & 1) != 0 || iso / 1000 >= 2;
        return iso % 1000;
    }

    void readGeometry(int depth, bool isRing) {
        constexpr int kDeepest = 16;
        const quint32 type = takeType();
        if (type < Point || type > MultiSurface || depth > kDeepest)
            throw damagedGeometry();
        shapes_.hasArcs |= type == CircularString && !isRing;
        auto& curves = isRing ? shapes_.rings : shapes_.lines;
        const qsizetype first = curves.size();
        if (type == Polygon || type == CurvePolygon)
            shapes_.firstRings << shapes_.rings.size();
        if (type == Point) {
            shapes_.points << takePoints(1, false);
        } else if (type == CircularString && isRing) {
            curves << alongArcs(takePoints(take<quint32>(), false));
        } else if (type == LineString || type == CircularString) {
            curves << takePoints(take<quint32>(), !isRing);
        } else {
            for (auto count = take<quint32>(); count > 0; --count) {
                if (type == Polygon)
                    shapes_.rings << takePoints(take<quint32>(), false);
                else
                    readGeometry(depth + 1, isRing || type == CurvePolygon);
            }
        }
        if (type == CompoundCurve && curves.size() > first) {
            for (qsizetype i = first + 1; i < curves.size(); ++i)
                curves[first] << curves.at(i);
            curves.resize(first + 1);
        }
    }

    QByteArrayView rest_;
    Shapes shapes_;
    bool isLittleEndian_ = true;
    bool hasHeights_ = false;
    bool hasMeasures_ = false;
};

} // namespace

Shapes readPackagedGeometry(QByteArrayView bytes) {
    constexpr qsizetype kHeader = 8;
    constexpr std::array<qsizetype, 5> kEnvelopeSizes{0, 32, 48, 48, 64};
    if (bytes.size() < kHeader || !bytes.startsWith("GP"))
        throw damagedGeometry();
    const std::size_t envelope = quint8(bytes[3]) >> 1 & 7U;
    if (envelope >= kEnvelopeSizes.size() || bytes.size() < kHeader + kEnvelopeSizes.at(envelope))
        throw damagedGeometry();
    return WkbReader(bytes.sliced(kHeader + kEnvelopeSizes.at(envelope))).read();
}

} // namespace byway::io
