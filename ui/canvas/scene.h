#pragma once

#include "ui/canvas/drawing.h"
#include "ui/canvas/glyphs.h"
#include "ui/canvas/overlay.h"

namespace byway::ui {

/// Vertices off the paths show their priorities from this spacing in pixels.
inline constexpr double kSpacingForPriorities = 62;

/// Holds one picture. The screen and every export paint it with the same two functions.
struct Scene {
    const Drawing& drawing;
    const Viewport& viewport;
    const Overlay& overlay;
    const Theme& theme;

    QPointF at(VertexId vertex) const { return viewport.toScreen(drawing.point(vertex)); }
    /// A vertex on a path stays visible when zoomed out; one with a role stands out.
    double pathRadius() const { return std::max(viewport.vertexRadius(), 2.6); }
    double roleRadius() const { return std::max(viewport.vertexRadius(), 6.0); }
    /// Returns where a failure's cross goes. It goes beside a vertex that has room for a name.
    QPointF crossOf(Failure failure) const {
        if (const auto* vertex = std::get_if<VertexId>(&failure))
            return at(*vertex) - QPointF(1, 1) * (roleRadius() > 8 ? roleRadius() : 0);
        return drawing.curve(std::get<EdgeId>(failure), viewport).at(0.5);
    }
};

/// Paints the graph itself, which no overlay changes, so that the canvas can keep it between
/// frames.
void paintGraph(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                const Theme& theme, bool recedes);

/// Paints over the graph, and can be cached with it.
void paintHeat(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
               const Theme& theme, const Heat& heat);
void paintHeatScale(QPainter& painter, QPointF topLeft, const Theme& theme, const Heat& heat);
inline constexpr double kHeatScaleHeight = 28;
/// This is the height of the warning across the top of an uncertified answer.
inline constexpr double kStampHeight = 24;

/// Paints the highlights, and then all text.
void paintOverlay(QPainter& painter, const Scene& scene);

/// Paints names, weights and priorities, most important first. A label that does not fit is left
/// out.
void paintLabels(QPainter& painter, const Scene& scene);

} // namespace byway::ui
