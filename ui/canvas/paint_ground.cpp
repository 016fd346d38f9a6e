#include "ui/canvas/glyphs.h"
#include "ui/canvas/scene.h"
#include "ui/canvas/text_cache.h"

#include <QPainter>
#include <QPainterPath>

namespace byway::ui {
namespace {

/// Cuts away what lies beyond one side of the view, by Sutherland and Hodgman's method. `depth` is
/// how far inside that side a point is.
QPolygonF clipped(const QPolygonF& line, bool isRing, auto depth) {
    QPolygonF kept;
    for (qsizetype i = 0; i < line.size(); ++i) {
        const QPointF last = line[i > 0 ? i - 1 : isRing ? line.size() - 1 : 0];
        if ((depth(last) < 0) != (depth(line[i]) < 0))
            kept << last + (line[i] - last) * depth(last) / (depth(last) - depth(line[i]));
        if (depth(line[i]) >= 0)
            kept << line[i];
    }
    return kept;
}

/// Returns the part of the outline that is in view. Clipping it here keeps a continent quick to
/// paint, and out of the exports.
QPolygonF onScreen(const io::Outline& outline, const Projection& map, const Viewport& viewport) {
    const auto place = [&](QPointF point) { return viewport.toScreen(map.toDrawing(point)); };
    const QRectF frame = viewport.area.adjusted(-1, -1, 1, 1);
    if (!QRectF(place(outline.box.topLeft()), place(outline.box.bottomRight()))
             .normalized()
             .adjusted(-4, -4, 4, 4)
             .intersects(frame))
        return {};
    QPolygonF line;
    for (const QPointF point : outline.points)
        if (const QPointF next = place(point);
            line.isEmpty() || (next - line.last()).manhattanLength() > 1.5)
            line << next;
    line = clipped(line, outline.isArea, [&](QPointF p) { return p.x() - frame.left(); });
    line = clipped(line, outline.isArea, [&](QPointF p) { return frame.right() - p.x(); });
    line = clipped(line, outline.isArea, [&](QPointF p) { return p.y() - frame.top(); });
    return clipped(line, outline.isArea, [&](QPointF p) { return frame.bottom() - p.y(); });
}

void paintOutlines(QPainter& painter, const io::Outlines& outlines, const Projection& map,
                   const Viewport& viewport) {
    // The world repeats to the west and to the east.
    for (const int turn : map.areDegrees ? QList{-1, 0, 1} : QList{0}) {
        Projection copy = map;
        copy.offset.rx() += turn * map.worldWidth();
        for (const io::Outline& outline : outlines) {
            const QPolygonF line = onScreen(outline, copy, viewport);
            if (outline.points.size() == 1 && !line.isEmpty())
                painter.drawEllipse(line.first(), 3, 3);
            else if (line.size() > 1)
                outline.isArea ? painter.drawPolygon(line) : painter.drawPolyline(line);
        }
    }
}

void paintHazard(QPainter& painter, const HazardShading& hazard, const Projection& map,
                 const Viewport& viewport, const Theme& theme) {
    const io::HazardPicture& picture = hazard.layer->exposure.picture;
    const Glyphs glyphs(painter, theme);
    for (const bool closes : {false, true}) {
        for (const auto& [rings, value] : picture.polygons) {
            if (hazard.closes(value) != closes)
                continue;
            QPainterPath shape;
            for (const io::Outline& ring : rings)
                shape.addPolygon(onScreen(ring, map, viewport));
            painter.fillPath(shape, glyphs.hazardColour(closes));
        }
    }
    if (picture.cells.empty())
        return;
    const std::array colours{qPremultiply(glyphs.hazardColour(false).rgba()),
                             qPremultiply(glyphs.hazardColour(true).rgba())};
    QImage image(picture.size, QImage::Format_ARGB32_Premultiplied);
    std::ranges::transform(picture.cells, reinterpret_cast<QRgb*>(image.bits()), [&](float value) {
        return hazard.closes(value) ? colours[1] : value > 0 ? colours[0] : 0;
    });
    painter.save();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setClipRect(viewport.area, Qt::IntersectClip);
    painter.drawImage(QRectF(viewport.toScreen(map.toDrawing(picture.box.bottomLeft())),
                             viewport.toScreen(map.toDrawing(picture.box.topRight()))),
                      image);
    painter.restore();
}

} // namespace

void paintGround(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                 const Theme& theme, const Background& background) {
    const Projection* map = drawing.map();
    if (!map)
        return;

    // Closer than this, even the finest coast is kilometres out, and would put streets in the sea.
    constexpr double kLeastKilometresPerPixel = 0.12;
    const double perPixel = map->kilometresPerUnit() / viewport.zoom;
    const bool showsCoast =
        map->areDegrees && io::hasBasemap() && perPixel >= kLeastKilometresPerPixel;
    painter.fillRect(viewport.area, showsCoast ? theme.sea : theme.land);
    if (showsCoast) {
        const io::Basemap& earth = io::basemap(perPixel < 2.5  ? io::MapDetail::Fine
                                               : perPixel < 25 ? io::MapDetail::Medium
                                                               : io::MapDetail::Coarse);
        painter.setPen(QPen(mix(theme.sea, theme.edge, 0.45), 1));
        painter.setBrush(theme.land);
        paintOutlines(painter, earth.land, *map, viewport);
        painter.setPen(QPen(mix(theme.land, theme.edge, 0.45), 1));
        paintOutlines(painter, earth.borders, *map, viewport);
    }
    if (background.hazard.layer)
        paintHazard(painter, background.hazard, *map, viewport, theme);
    if (const auto& own = background.outlines) {
        const QColor wash = withAlpha(theme.bridge, 22);
        painter.setPen(QPen(mix(theme.land, theme.bridge, 0.45), 1));
        painter.setBrush(wash);
        paintOutlines(painter, *own, *map, viewport);
    }
}

void paintScaleBar(QPainter& painter, QPointF bottomRight, const Drawing& drawing,
                   const Viewport& viewport, const Theme& theme) {
    constexpr double kLongest = 110;
    if (!drawing.map() || !drawing.map()->areDegrees)
        return;
    const double perPixel = drawing.map()->kilometresPerUnit() / viewport.zoom;
    const double power = std::pow(10, std::floor(std::log10(kLongest * perPixel)));
    const double lead = kLongest * perPixel / power;
    const double kilometres = power * (lead >= 5 ? 5 : lead >= 2 ? 2 : 1);
    const QPointF left = bottomRight - QPointF(kilometres / perPixel, 0);
    const std::array corners{left - QPointF(0, 5), left, bottomRight, bottomRight - QPointF(0, 5)};
    painter.setPen(QPen(theme.muted, 1));
    painter.drawPolyline(corners.data(), int{corners.size()});
    Glyphs(painter, theme)
        .text({left - QPointF(0, 22), bottomRight - QPointF(0, 4)},
              kilometres < 1 ? tr("%1 m").arg(1000 * kilometres) : tr("%1 km").arg(kilometres),
              sizedFont(11), theme.muted);
}

} // namespace byway::ui
