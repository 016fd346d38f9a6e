#include "ui/canvas/scene.h"

namespace byway::ui {
namespace {

/// Below this spacing in pixels, or above this many edges, an edge is a bare line.
constexpr double kLeastSpacingForArrows = 26;
constexpr std::size_t kMostArrows = 1500;

void paintArrows(const Glyphs& glyphs, const Drawing& drawing, const Viewport& viewport,
                 std::span<const EdgeId> edges, const QColor& colour) {
    const double radius = viewport.vertexRadius();
    for (const EdgeId edge : edges) {
        const Curve curve = drawing.curve(edge, viewport).trimmed(radius, radius + 0.5);
        if (drawing.graph().edge(edge).directed)
            glyphs.arrow(curve, colour, 1, 3.5 + radius * 0.36);
        else
            glyphs.line(curve, colour, radius > 8 ? 1.3 : 1);
    }
}

void paintLines(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                std::span<const EdgeId> edges, QColor colour) {
    std::vector<QLineF> lines;
    double ink = 0;
    for (const EdgeId id : edges) {
        const Edge& edge = drawing.graph().edge(id);
        if (!drawing.isFirstOfBundle(id) || edge.tail == edge.head)
            continue;
        lines.emplace_back(viewport.toScreen(drawing.point(edge.tail)),
                           viewport.toScreen(drawing.point(edge.head)));
        ink += std::min(lengthOf(lines.back().p2() - lines.back().p1()), viewport.area.width());
    }
    // Where lines would cover the canvas, they go faint, and their density shows instead.
    const double cover = ink / std::max(viewport.area.width() * viewport.area.height(), 1.0);
    colour.setAlphaF(static_cast<float>(std::clamp(0.25 / std::max(cover, 1e-3), 0.2, 1.0)));
    // A hairline is far quicker, but on a dense screen it is half as wide, and hard to see.
    constexpr std::size_t kMostFullLines = 5000;
    painter.setPen(
        QPen(colour, lines.size() <= kMostFullLines ? 1 : 0, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines.data(), static_cast<int>(lines.size()));
}

} // namespace

void paintGraph(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                const Theme& theme, bool recedes) {
    const Glyphs glyphs(painter, theme);
    const double radius = viewport.vertexRadius();
    const std::vector<EdgeId> edges = drawing.edgesNear(viewport, viewport.area);
    const QColor edgeColour = recedes ? theme.edge : theme.faint;
    if (viewport.spacing() >= kLeastSpacingForArrows && edges.size() <= kMostArrows)
        paintArrows(glyphs, drawing, viewport, edges, edgeColour);
    else
        paintLines(painter, drawing, viewport, edges, edgeColour);

    const QColor rim = recedes ? theme.faint : theme.muted;
    const auto vertices =
        drawing.verticesIn(viewport, viewport.area.adjusted(-radius, -radius, radius, radius));
    if (radius >= 2.5) {
        for (const VertexId vertex : vertices)
            glyphs.vertex(viewport.toScreen(drawing.point(vertex)), radius,
                          drawing.graph().isZone(vertex), theme.card, rim, radius > 8 ? 1.3 : 1);
    } else if (viewport.spacing() >= 4 || vertices.size() < kMostArrows) {
        const QPointF corner(radius, radius);
        for (const VertexId vertex : vertices) {
            const QPointF centre = viewport.toScreen(drawing.point(vertex));
            painter.fillRect(QRectF(centre - corner, centre + corner), rim);
        }
    }
}

} // namespace byway::ui
