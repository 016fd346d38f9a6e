#pragma once

#include "core/model/coordinate_system.h"
#include "core/model/coordinates.h"
#include "core/model/input_error.h"

#include <QLineF>

namespace byway::io {

/// Lays a network into the coordinates of a layer.
class Placement {
public:
    /// `box` is the layer's own extent. Throws InputError if the network has no coordinates.
    Placement(const GraphData& data, std::optional<CoordinateSystem> system, const QRectF& box,
              QStringList& warnings);

    /// These are the network's coordinates that the layer's go with.
    const Coordinates& map() const { return map_; }
    /// Returns whether those are the ones that the network is drawn by.
    bool isOnDrawnMap() const { return isOnDrawnMap_; }

    std::optional<QPointF> toLayer(QPointF point) const;
    /// Returns the straight stretches of an edge's line. There are none if it has no coordinates.
    QList<QLineF> stretchesOf(EdgeId edge) const;
    /// Returns the error for a layer that is nowhere near the network.
    InputError missesTheNetwork() const;

private:
    bool isProjected() const {
        return system_ && system_->kind == CoordinateSystem::Kind::Projected;
    }

    /// These add a stretch in the layer's coordinates, cut where it crosses the seam: the meridian
    /// at which the layer's map ends and starts again.
    void addUnprojected(QLineF stretch, QList<QLineF>& stretches) const;
    void addProjected(QLineF degrees, QLineF stretch, QList<QLineF>& stretches) const;

    const GraphData& data_;
    std::optional<CoordinateSystem> system_;
    QRectF box_;
    Coordinates map_;
    bool isOnDrawnMap_ = true;
};

} // namespace byway::io
