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
                // Two points on either side of the layer's seam are not joined across all of it.
                if (from && to &&
                    (isBent || !map_.areDegrees || std::abs(to->x() - from->x()) <= 180))
                    stretches.append({*from, *to});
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
