#pragma once

#include "ui/canvas/drawing.h"
#include "ui/canvas/glyphs.h"
#include "ui/canvas/overlay.h"

#include <map>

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
            return at(*vertex) + (roleRadius() > 8
                                      ? clearestCorners(*vertex, {-1, -1}).front() * roleRadius()
                                      : QPointF());
        return drawing.curve(std::get<EdgeId>(failure), viewport).at(0.5);
    }
    /// Lists the four diagonals from a vertex, those farthest from its arrowheads first. `usual`
    /// wins a tie.
    std::array<QPointF, 4> clearestCorners(VertexId vertex, QPointF usual) const;

    /// Each vertex in view has the directions that its arrowheads lie in, if few edges are in view.
    Lazy<std::multimap<VertexId, QPointF>> arrowheads{};
};

/// Paints the graph itself, which no overlay changes, so that the canvas can keep it between
/// frames.
void paintGraph(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                const Theme& theme, const Background& background);

// These are its layers, from the bottom. `edges` are those in view.
void paintGround(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                 const Theme& theme, const Background& background);
void paintCutOff(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                 const Theme& theme, const Heat& heat);
void paintHeat(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
               const Theme& theme, std::vector<EdgeId> edges, const Heat& heat, double headLength);
void paintCutMarks(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                   const Theme& theme, std::span<const EdgeId> edges, const Heat& heat);
void paintStreetNames(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                      const Theme& theme, std::span<const EdgeId> edges, const Heat* heat);

/// On a map, arrowheads on the shortest edges would only make a blot.
inline bool hasRoomForArrowhead(const Curve& curve, const Viewport& viewport) {
    return !viewport.isMap || lengthOf(curve.to - curve.from) > 22;
}

/// Only a map in longitude and latitude has one.
void paintScaleBar(QPainter& painter, QPointF bottomRight, const Drawing& drawing,
                   const Viewport& viewport, const Theme& theme);

/// Past this many failures, each gets no cross and no caption.
inline constexpr std::size_t kMostCrosses = 8;
/// This is the height of the warning across the top of an uncertified answer.
inline constexpr double kWarningHeight = 24;
inline QString uncertifiedWarning() {
    return tr("EXPERIMENT: the check is off, and answers may be wrong");
}

/// Paints the highlights, and then all text.
void paintOverlay(QPainter& painter, const Scene& scene);

/// Paints names, weights and priorities, most important first. A label that does not fit is left
/// out.
void paintLabels(QPainter& painter, const Scene& scene);

} // namespace byway::ui
