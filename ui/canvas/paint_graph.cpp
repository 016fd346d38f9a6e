#include "ui/canvas/scene.h"

namespace byway::ui {
namespace {

/// Below this spacing in pixels, or above this many edges, an edge is a bare line.
constexpr double kLeastSpacingForArrows = 26;
constexpr std::size_t kMostArrows = 1500;

double headLengthIn(const Viewport& viewport) {
    return viewport.isMap ? 6 : 3.5 + viewport.vertexRadius() * 0.36;
}

void paintArrows(const Glyphs& glyphs, const Drawing& drawing, const Viewport& viewport,
                 std::span<const EdgeId> edges, const QColor& colour, double width) {
    const double radius = viewport.edgeGap();
    for (const EdgeId edge : edges) {
        const Curve curve = drawing.curve(edge, viewport).trimmed(radius, radius * 1.03);
        if (drawing.hasArrowhead(edge) && hasRoomForArrowhead(curve, viewport))
            glyphs.arrow(curve, colour, width, headLengthIn(viewport));
        else if (drawing.hasArrowhead(edge) || !drawing.graph().edge(edge).directed ||
                 !drawing.isRedundant(edge))
            glyphs.line(curve, colour, radius > 8 ? 1.3 * width : width);
    }
}

void paintLines(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                std::span<const EdgeId> edges, QColor colour) {
    std::vector<QLineF> lines;
    double ink = 0;
    for (const EdgeId id : edges) {
        const Edge& edge = drawing.graph().edge(id);
        if (drawing.isRedundant(id))
            continue;
        const Curve curve = drawing.curve(id, viewport);
        QPolygonF corners = curve.corners;
        if (corners.isEmpty())
            corners = {viewport.toScreen(drawing.point(edge.tail)),
                       viewport.toScreen(drawing.point(edge.head))};
        for (qsizetype i = 1; i < corners.size(); ++i) {
            lines.emplace_back(corners[i - 1], corners[i]);
            if (curve.echo != 0)
                lines.push_back(lines.back().translated(curve.echo, 0));
            ink += std::min(lengthOf(corners[i] - corners[i - 1]), viewport.area.width());
        }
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
                const Theme& theme, const Background& background) {
    const bool isDimmed = background.isDimmed && !background.hasStrongEdges;
    const Heat* heat = background.heat.get();
    paintGround(painter, drawing, viewport, theme, background);
    if (heat)
        paintCutOff(painter, drawing, viewport, theme, *heat);

    const Glyphs glyphs(painter, theme);
    const double radius = viewport.vertexRadius();
    const std::vector<EdgeId> edges = drawing.edgesNear(viewport, viewport.area);
    const QColor edgeColour = background.hasStrongEdges ? theme.muted
                              : isDimmed                ? theme.edge
                                                        : theme.faint;
    const bool hasArrows =
        viewport.spacing() >= kLeastSpacingForArrows && edges.size() <= kMostArrows;
    if (hasArrows)
        paintArrows(glyphs, drawing, viewport, edges, edgeColour,
                    background.hasStrongEdges ? 1.4 : 1);
    else
        paintLines(painter, drawing, viewport, edges, edgeColour);

    if (heat)
        paintHeat(painter, drawing, viewport, theme, edges, *heat,
                  hasArrows ? headLengthIn(viewport) : 0);

    // On a street map the streets matter, and on any other map the places.
    const bool isPlace = viewport.isMap && !drawing.isStreetMap() && radius >= Viewport::kLeastDisc;
    const QColor rim = isPlace    ? mix(theme.text, theme.muted, 0.4)
                       : isDimmed ? theme.faint
                                  : theme.muted;
    const auto vertices =
        drawing.verticesIn(viewport, viewport.area.adjusted(-radius, -radius, radius, radius));
    if (radius >= Viewport::kLeastDisc) {
        for (const VertexId vertex : vertices)
            glyphs.vertex(viewport.toScreen(drawing.point(vertex)), radius,
                          drawing.graph().isZone(vertex), theme.card, rim,
                          radius > 8 || isPlace ? 1.3 : 1);
    } else if (!drawing.isStreetMap() &&
               (viewport.spacing() >= (viewport.isMap ? 12 : 4) || vertices.size() < kMostArrows)) {
        const QPointF corner(radius, radius);
        for (const VertexId vertex : vertices) {
            const QPointF centre = viewport.toScreen(drawing.point(vertex));
            painter.fillRect(QRectF(centre - corner, centre + corner), rim);
        }
    }
    if (drawing.isStreetMap() && background.names)
        paintStreetNames(painter, drawing, viewport, theme, edges, heat);
    if (heat && heat->hasCuts)
        paintCutMarks(painter, drawing, viewport, theme, edges, *heat);
}

} // namespace byway::ui
