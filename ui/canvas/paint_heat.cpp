#include "ui/canvas/scene.h"
#include "ui/canvas/text_cache.h"

namespace byway::ui {
namespace {

/// Lightness changes monotonically along the scale, so it can be read without colour vision.
QColor heatColour(const Theme& theme, double intensity) {
    const std::array<QColor, 4> stops =
        theme.isDark ? std::array<QColor, 4>{0x3a3452, 0xa3337a, 0xf2793b, 0xfdf0a0}
                     : std::array<QColor, 4>{0xfbeec4, 0xf9a245, 0xd13a45, 0x4a0c5e};
    const double at = std::clamp(intensity, 0.0, 0.999) * 3;
    const auto stop = static_cast<std::size_t>(at);
    return mix(stops.at(stop), stops.at(stop + 1), at - static_cast<double>(stop));
}

void paintCutMark(QPainter& painter, const Theme& theme, QPointF centre, double size) {
    const std::array corners{centre + QPointF(0, -size), centre + QPointF(0.9 * size, 0.6 * size),
                             centre + QPointF(-0.9 * size, 0.6 * size)};
    painter.setPen(size > 4 ? QPen(theme.card, 1) : Qt::NoPen);
    painter.setBrush(theme.accent);
    painter.drawConvexPolygon(corners.data(), int{corners.size()});
}

/// Hundreds of marks hide the map. Where `shown` has that many, the least severe kind is left out.
double slightestCutLeftOut(const Heat& heat, std::span<const VertexId> shown) {
    constexpr std::size_t kMostMarks = 150;
    std::vector<float> cuts;
    for (const VertexId vertex : shown)
        cuts.push_back(heat.vertices[vertex].cut);
    std::ranges::sort(cuts, std::greater());
    return cuts.size() > kMostMarks && cuts[kMostMarks] < cuts.front() ? cuts[kMostMarks] : 0;
}

} // namespace

void paintHeat(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
               const Theme& theme, const Heat& heat) {
    const Glyphs glyphs(painter, theme);
    const double radius = viewport.vertexRadius();
    const double scale = std::clamp(radius / 8, 0.55, 1.5);
    // The hottest are painted last, and so on top.
    auto edges =
        heat.edges.empty() ? std::vector<EdgeId>{} : drawing.edgesNear(viewport, viewport.area);
    auto vertices = drawing.verticesIn(viewport, viewport.area.adjusted(-30, -30, 30, 30));
    std::ranges::sort(edges, {}, [&](EdgeId e) { return heat.edges[e].intensity; });
    std::ranges::sort(vertices, {}, [&](VertexId v) { return heat.vertices[v].intensity; });

    for (const EdgeId edge : edges)
        if (const double intensity = heat.edges[edge].intensity; intensity > 0.05)
            glyphs.line(drawing.curve(edge, viewport).trimmed(radius, radius),
                        heatColour(theme, intensity), (1 + 8 * intensity) * scale);
    for (const VertexId vertex : vertices) {
        const double intensity = heat.vertices[vertex].intensity;
        const QPointF centre = viewport.toScreen(drawing.point(vertex));
        const double reach = radius + (1 + 6 * intensity) * scale;
        if (intensity > 0.05)
            glyphs.disc(centre, reach, heatColour(theme, intensity), {}, 0);
        if (intensity > 0.05 && radius >= 8) // Leave room for its name.
            glyphs.vertex(centre, radius, drawing.graph().isZone(vertex), theme.card, theme.card,
                          0);
    }

    const auto sizeOf = [&](double cut) { return (radius >= 8 ? 5 : 1.2) + 9 * cut; };
    const double leftOut = radius < 4 ? slightestCutLeftOut(heat, vertices) : 0;
    for (const EdgeId edge : edges)
        if (const double cut = heat.edges[edge].cut; cut > (radius < 4 ? 0.35 : 0))
            paintCutMark(painter, theme, drawing.curve(edge, viewport).at(0.5), 0.7 * sizeOf(cut));
    for (const VertexId vertex : vertices)
        if (const double cut = heat.vertices[vertex].cut; cut > leftOut)
            paintCutMark(painter, theme,
                         viewport.toScreen(drawing.point(vertex)) -
                             QPointF(0, radius >= 8 ? radius + 5 : 0),
                         sizeOf(cut));
}

void paintHeatScale(QPainter& painter, QPointF topLeft, const Theme& theme, const Heat& heat) {
    constexpr int kSteps = 24;
    constexpr double kStep = 5;
    const Glyphs glyphs(painter, theme);
    const QFont font = sizedFont(12);
    const QStringList texts{heat.title, "0", heat.greatest, heat.cutMeaning};
    double width = kSteps * kStep + 76;
    for (const QString& text : texts)
        width += textWidth(text, font);
    painter.setPen(theme.border);
    painter.setBrush(theme.card);
    painter.drawRoundedRect(QRectF(topLeft + QPointF(0.5, 0.5), QSizeF(width, kHeatScaleHeight)), 6,
                            6);

    QPointF at = topLeft + QPointF(10, 0);
    const auto write = [&](const QString& text, double gap) {
        glyphs.text({at, QSizeF(textWidth(text, font), kHeatScaleHeight)}, text, font, theme.text);
        at.rx() += textWidth(text, font) + gap;
    };
    write(texts[0], 12);
    write(texts[1], 4);
    for (int i = 0; i < kSteps; ++i, at.rx() += kStep)
        painter.fillRect(QRectF(at + QPointF(0, 9), QSizeF(kStep + 0.6, 10)),
                         heatColour(theme, std::sqrt((i + 0.5) / kSteps)));
    at.rx() += 4;
    write(texts[2], 36);
    paintCutMark(painter, theme, at + QPointF(-12, kHeatScaleHeight / 2 + 1), 7);
    write(texts[3], 0);
}

} // namespace byway::ui
