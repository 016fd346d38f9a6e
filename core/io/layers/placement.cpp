#include "core/io/layers/placement.h"

#include <cmath>

namespace byway::io {

Placement::Placement(const GraphData& data, std::optional<CoordinateSystem> system,
                     const QRectF& box, QStringList& warnings)
    : data_(data), system_(std::move(system)), box_(box), map_(coordinatesOf(data)) {
    if (!boundsOf(map_.points))
        throw InputError(tr("a layer needs coordinates, and no vertex has any"));
    const bool isPlaced =
        system_ ? system_->kind == CoordinateSystem::Kind::Degrees || system_->toDegrees
                : isOnGlobe(box.topLeft()) && isOnGlobe(box.bottomRight());
    if (isPlaced && map_.areDegrees)
        return;
    const bool isDrawnInDegrees = map_.areDegrees;
    map_ = coordinatesAsRead(data);
    isOnDrawnMap_ = map_.areDegrees == isDrawnInDegrees;
    if (isPlaced && system_)
        warnings << tr("The network states no coordinate system, so it was taken to be the "
                       "layer's, %1. --crs states it.")
                        .arg(quoted(system_->name));
    else if (isDrawnInDegrees)
        warnings << tr("The layer has no known place on the globe, so its coordinates were taken "
                       "to be the network's own.");
    system_.reset();
}

std::optional<QPointF> Placement::toLayer(QPointF point) const {
    if (system_ && system_->fromDegrees) {
        const std::optional<QPointF> moved = system_->fromDegrees(point);
        if (!moved || isProjected())
            return moved;
        point = *moved;
    }
    // A layer's longitudes may run from 0 to 360.
    return map_.areDegrees && std::abs(point.x() - box_.center().x()) > 180
               ? eastOf(box_.center().x() - 180, point)
               : point;
}

void Placement::addUnprojected(QLineF stretch, QList<QLineF>& stretches) const {
    if (!map_.areDegrees || std::abs(stretch.dx()) <= 180)
        return stretches.append(stretch);
    // It leaves the layer on one side, and comes back on the other.
    const QPointF turn(std::copysign(360, stretch.dx()), 0);
    stretches.append({stretch.p1(), stretch.p2() - turn});
    stretches.append({stretch.p1() + turn, stretch.p2()});
}

void Placement::addProjected(QLineF degrees, QLineF stretch, QList<QLineF>& stretches) const {
    // The half of a stretch that holds the seam is far longer than the other. Halving it this often
    // leaves out under a millimetre.
    constexpr int kMostHalvings = 24;
    for (int i = 0; i < kMostHalvings; ++i) {
        const std::optional<QPointF> middle = toLayer(degrees.center());
        const QLineF first(stretch.p1(), middle.value_or(stretch.center()));
        const QLineF second(first.p2(), stretch.p2());
        if (first.length() > 3 * second.length()) {
            stretches << second;
            stretch = first;
            degrees.setP2(degrees.center());
        } else if (second.length() > 3 * first.length()) {
            stretches << first;
            stretch = second;
            degrees.setP1(degrees.center());
        } else {
            return stretches.append(stretch);
        }
    }
}

QList<QLineF> Placement::stretchesOf(EdgeId edge) const {
    // A line that is straight in degrees bends in a projection, by a metre or so over this many.
    constexpr double kLongestStep = 0.05;
    const bool isBent = isProjected();
    const QList<QPointF> line = polylineOf(data_, map_, edge);
    QList<QLineF> stretches;
    for (const QList<QPointF>& part :
         map_.areDegrees ? cutAtAntimeridian(line) : QList<QList<QPointF>>{line}) {
        for (qsizetype i = 1; i < part.size(); ++i) {
            const QLineF whole(part[i - 1], part[i]);
            const int steps = isBent ? 1 + int(std::min(whole.length(), 720.0) / kLongestStep) : 1;
            std::optional<QPointF> from = toLayer(whole.p1());
            for (int step = 1; step <= steps; ++step) {
                const auto to =
                    toLayer(step == steps ? whole.p2() : whole.pointAt(double(step) / steps));
                if (from && to && isBent)
                    addProjected({whole.pointAt(double(step - 1) / steps),
                                  whole.pointAt(double(step) / steps)},
                                 {*from, *to}, stretches);
                else if (from && to)
                    addUnprojected({*from, *to}, stretches);
                from = to;
            }
        }
    }
    return stretches;
}

InputError Placement::missesTheNetwork() const {
    const auto text = [](const QRectF& box) {
        const auto number = [](double value) { return QString::number(value, 'g', 7); };
        return tr("from %1,%2 to %3,%4")
            .arg(number(box.left()), number(box.top()), number(box.right()), number(box.bottom()));
    };
    Points corners{box_.topLeft(), box_.bottomRight()};
    for (auto& corner : corners)
        if (system_ && system_->toDegrees)
            system_->toDegrees({&*corner, 1});
    return InputError(tr("the layer misses the network: it lies %1, and the network %2")
                          .arg(text(*boundsOf(corners)), text(*boundsOf(map_.points))));
}

} // namespace byway::io
