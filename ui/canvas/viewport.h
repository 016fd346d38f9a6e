#pragma once

#include "core/model/graph_data.h"

#include <QRectF>

namespace byway::ui {

/// Describes which part of the drawing is on screen. Vertices, arrows and text keep a readable size
/// as the zoom changes, so all painting is in screen pixels.
struct Viewport {
    /// A vertex of a smaller radius is drawn as a speck, or not at all.
    static constexpr double kLeastDisc = 2.5;

    QRectF area;
    double zoom = 1;
    /// This is the screen position of the drawing's origin.
    QPointF offset;
    /// On a map, vertices are small dots.
    bool isMap = false;

    QPointF toScreen(QPointF point) const { return point * zoom + offset; }
    QPointF toDrawing(QPointF point) const { return (point - offset) / zoom; }
    QRectF toScreen(const QRectF& box) const {
        return {toScreen(box.topLeft()), toScreen(box.bottomRight())};
    }
    QRectF toDrawing(const QRectF& box) const {
        return {toDrawing(box.topLeft()), toDrawing(box.bottomRight())};
    }

    /// Returns the distance in pixels between neighbouring vertices, which sets the level of
    /// detail.
    double spacing() const { return kSpacing * zoom; }
    double vertexRadius() const {
        return isMap ? std::clamp(0.075 * spacing(), 1.0, 4.5)
                     : std::clamp(0.16 * spacing(), 1.0, 18.0);
    }

    /// An edge stops this far short of a vertex's centre. A speck leaves no gap.
    double edgeGap() const { return vertexRadius() < kLeastDisc ? 0 : vertexRadius(); }

    void zoomAbout(QPointF screenPoint, double factor) {
        const QPointF fixed = toDrawing(screenPoint);
        zoom = std::clamp(zoom * factor, 1e-5, 200.0);
        offset = screenPoint - fixed * zoom;
    }

    /// Puts all of `bounds` in the middle of `room`.
    void fit(const QRectF& bounds, const QRectF& room) {
        constexpr double kClosest = 1.6;
        zoom = std::clamp(std::min(room.width() / std::max(bounds.width(), 1.0),
                                   room.height() / std::max(bounds.height(), 1.0)),
                          1e-5, kClosest);
        offset = room.center() - bounds.center() * zoom;
    }

    bool operator==(const Viewport&) const = default;
};

} // namespace byway::ui
