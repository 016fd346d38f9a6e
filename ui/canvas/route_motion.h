#pragma once

#include "ui/canvas/drawing.h"

#include <QVariantAnimation>

namespace byway::ui {

/// Moves the route of one step to that of the next. What the two share stays still.
class RouteMotion {
public:
    RouteMotion();

    /// Call this with each frame's route. A change during a motion ends it, so that fast play is
    /// not blurred.
    void follow(const std::optional<Path>& route, bool mayMove);
    /// Returns the route as it is now, on screen. It is empty once the route is in place.
    QPolygonF line(const Drawing& drawing, const Viewport& viewport) const;
    bool isMoving() const { return clock.state() == QAbstractAnimation::Running; }

    QVariantAnimation clock;

private:
    Path from_;
    std::optional<Path> to_;
};

} // namespace byway::ui
