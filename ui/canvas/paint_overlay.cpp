#include "ui/canvas/scene.h"

namespace byway::ui {
namespace {

/// More rings than this in view would hide the graph; then only those on the paths are drawn.
constexpr std::size_t kMostRings = 50;
constexpr std::size_t kMostSelected = 2000;

class OverlayPainter {
public:
    OverlayPainter(QPainter& painter, const Scene& scene)
        : painter_(painter), scene_(scene), overlay_(scene.overlay), theme_(scene.theme),
          glyphs_(painter, scene.theme), radius_(scene.pathRadius()),
          scale_(std::clamp(radius_ / 16, 0.55, 1.0)) {}

    void paint() const {
        paintUnderlays();
        if (overlay_.shortest)
            paintArrows(*overlay_.shortest, theme_.accent, 1.5 * scale_, 9, Qt::SolidLine);
        // Links that take more traffic are orange too; a casing sets the path apart from them.
        if (overlay_.replacement && overlay_.heat)
            paintArrows(*overlay_.replacement, theme_.text, 4.2 * scale_ + 2.5, 13, Qt::SolidLine);
        if (!overlay_.movingRoute.isEmpty())
            glyphs_.line(Curve::along(overlay_.movingRoute), theme_.replacement, 4.2 * scale_);
        else if (overlay_.replacement)
            paintArrows(*overlay_.replacement, theme_.replacement, 4.2 * scale_, 13, Qt::SolidLine);
        for (const auto* route : {&overlay_.preview, &overlay_.highlight.route})
            if (*route)
                paintArrows(**route, theme_.text, 1.7, 9, Qt::DashLine);
        for (std::size_t i = 0; const Path& route : overlay_.disjointRoutes) {
            const auto [colour, style] = glyphs_.disjointPen(i++);
            paintArrows(route, colour, 4.2 * scale_, 13, style);
        }
        if (overlay_.missed)
            paintArrows(*overlay_.missed, theme_.failed, 3, 12, Qt::DashLine);
        for (const EdgeId id : overlay_.fadedEdges(scene_.drawing.graph()))
            glyphs_.line(
                scene_.drawing.curve(id, scene_.viewport).trimmed(radius_ + 7, radius_ + 7),
                fadeColour(), 12);
        if (const auto& link = overlay_.proposal)
            glyphs_.line(Curve::between(scene_.at(link->a), scene_.at(link->b), 0)
                             .trimmed(radius_ + 2, radius_ + 2),
                         theme_.bridge, 3.5, Qt::DotLine);
        paintRings();
        paintVertices();
        if (overlay_.dropped)
            for (const VertexId vertex : overlay_.dropped->vertices)
                glyphs_.struck(scene_.at(vertex), radius_);
        paintSelection();
        for (const Failure failure : overlay_.failures)
            paintFailure(failure);
        for (const Failure element : overlay_.bottleneck)
            glyphs_.cutMark(scene_.crossOf(element), 9);
        if (overlay_.heat)
            for (const VertexId site : overlay_.heat->sites)
                glyphs_.site(scene_.at(site) - QPointF(0, radius_ > 8 ? radius_ + 6 : 0));
    }

    /// Paints over the labels too, so that they fade with what they name.
    void paintFaded() const {
        for (const Failure element : overlay_.faded)
            if (const auto* vertex = std::get_if<VertexId>(&element))
                glyphs_.disc(scene_.at(*vertex), radius_ + 1.5, fadeColour(), {}, 0);
        for (const Failure failure : overlay_.failures)
            if (std::ranges::count(overlay_.faded, failure) != 0)
                glyphs_.cross(scene_.crossOf(failure), 5.5);
    }

private:
    QColor fadeColour() const { return withAlpha(theme_.card, 205); }

    Curve stepOf(const Path& path, std::size_t i) const {
        return scene_.drawing.step(path, i, scene_.viewport);
    }

    void paintBand(Failure element, const QColor& colour, double width) const {
        if (const auto* edge = std::get_if<EdgeId>(&element))
            glyphs_.line(scene_.drawing.curve(*edge, scene_.viewport).trimmed(radius_, radius_),
                         colour, width);
        else
            glyphs_.disc(scene_.at(std::get<VertexId>(element)), radius_ * 1.3 + 8, colour, {}, 0);
    }

    void paintSelection() const {
        const QColor glow = withAlpha(theme_.selection, 130);
        const QRectF near = scene_.viewport.area.adjusted(-40, -40, 40, 40);
        // In a very large selection, an even sample is enough to show where it is.
        const std::size_t stride = overlay_.selection.size() / kMostSelected + 1;
        for (std::size_t i = 0; i < overlay_.selection.size(); i += stride) {
            const auto* vertex = std::get_if<VertexId>(&overlay_.selection[i]);
            if (!vertex)
                paintBand(overlay_.selection[i], glow, 9 * scale_);
            else if (near.contains(scene_.at(*vertex)))
                glyphs_.disc(scene_.at(*vertex), radius_ + 3, Qt::transparent, theme_.selection,
                             3 * scale_);
        }
    }

    /// The band is one translucent shape, so that the arrowheads under it show through.
    void paintBroadBand(const Path& band, const QColor& colour) const {
        const double reach = radius_ + 10 * scale_;
        if (band.edges.empty())
            return glyphs_.disc(scene_.at(band.vertices.front()), reach, colour, {}, 0);
        paintPolyline(band, colour, 2 * reach, Qt::SolidLine);
    }

    void paintWalkthrough() const {
        if (overlay_.dropped)
            paintBroadBand(*overlay_.dropped, glyphs_.droppedColour());
        for (const Path& band : overlay_.bands) {
            paintBroadBand(band, glyphs_.bandColour());
            paintArrows(band, theme_.muted, 1.3, 9, Qt::SolidLine);
        }
        for (const EdgeId id : overlay_.tree) {
            const Curve curve =
                scene_.drawing.curve(id, scene_.viewport).trimmed(radius_, radius_ + 1);
            if (scene_.drawing.graph().edge(id).directed)
                glyphs_.arrow(curve, theme_.accent, 3 * scale_, 12 * scale_);
            else
                glyphs_.line(curve, theme_.accent, 3 * scale_);
        }
    }

    void paintUnderlays() const {
        paintWalkthrough();
        for (const Loop& loop : overlay_.loops) {
            QPolygonF corners;
            for (const QPointF corner : loop.corners)
                corners << scene_.viewport.toScreen(corner);
            glyphs_.loop(corners);
        }
        for (const auto& [edges, glyph] : {std::pair(&overlay_.slowed, &Glyphs::slowed),
                                           std::pair(&overlay_.narrowed, &Glyphs::narrowed)})
            for (const EdgeId edge : *edges)
                if (const Curve curve = scene_.drawing.curve(edge, scene_.viewport);
                    isInView(curve))
                    (glyphs_.*glyph)(curve.trimmed(radius_, radius_),
                                     isDistant() ? 5 : 12 * scale_);
        const QColor highlighted = withAlpha(theme_.text, 48);
        for (const Failure element : overlay_.highlight.elements | std::views::take(kMostSelected))
            paintBand(element, highlighted, 20 * scale_);
        for (const auto* hits : {&overlay_.otherHits, &overlay_.hits}) {
            for (const Failure hit : *hits) {
                if (std::holds_alternative<EdgeId>(hit)) {
                    const double width = (hits == &overlay_.hits ? 19 : 13) * scale_;
                    paintBand(hit, theme_.bridge, width + (hits == &overlay_.hits ? 4 : 2));
                    paintBand(hit, theme_.bridgeFill, width);
                }
            }
        }
        // The band lets the arrowheads under it show through.
        const QColor band = withAlpha(theme_.accent, 72);
        if (overlay_.shortest)
            paintPolyline(*overlay_.shortest, band, 13 * scale_, Qt::SolidLine);
    }

    /// Returns whether edges are too short at this zoom for arrowheads or curves.
    bool isDistant() const { return scene_.viewport.spacing() < 18; }
    bool isInView(const Curve& step) const {
        return step.echo != 0 || step.polyline()
                                     .boundingRect()
                                     .adjusted(-60, -60, 60, 60)
                                     .intersects(scene_.viewport.area);
    }

    /// Paints the whole path as one stroke, without the bends that are too small to see.
    void paintPolyline(const Path& path, const QColor& colour, double width,
                       Qt::PenStyle style) const {
        painter_.setPen(
            QPen(colour, width, style, Qt::RoundCap, isDistant() ? Qt::BevelJoin : Qt::RoundJoin));
        QPolygonF corners{scene_.at(path.vertices.front())};
        for (std::size_t i = 0; i < path.edges.size(); ++i) {
            const Curve step = stepOf(path, i);
            if (step.echo != 0)
                painter_.drawPolyline(std::exchange(corners, {step.from}) +
                                      step.corners.translated(step.echo, 0));
            for (const QPointF corner : step.polyline())
                if (lengthOf(corner - corners.last()) > (isDistant() ? 4 : 1))
                    corners << corner;
        }
        painter_.drawPolyline(corners << scene_.at(path.vertices.back()));
    }

    void paintArrows(const Path& path, const QColor& colour, double width, double head,
                     Qt::PenStyle style) const {
        if (isDistant())
            return paintPolyline(path, colour, width, style);
        for (std::size_t i = 0; i < path.edges.size(); ++i) {
            const Curve step = stepOf(path, i);
            if (!isInView(step))
                continue;
            // A key's diamond or a hit's ring would cover the arrowhead.
            const double clearance =
                overlay_.hasWideRing(path.vertices[i + 1]) ? radius_ * 1.3 + 3 : radius_ + 1;
            if (lengthOf(step.to - step.from) > radius_ + clearance + 1.5 * head * scale_)
                glyphs_.arrow(step.trimmed(radius_, clearance), colour, width, head * scale_,
                              style);
            else
                glyphs_.line(step, colour, width, style);
        }
    }

    void paintRings() const {
        if (overlay_.bridgingSet) {
            auto members = scene_.drawing.verticesIn(scene_.viewport, scene_.viewport.area);
            std::erase_if(members, [&](VertexId v) { return !overlay_.bridgingSet->contains(v); });
            if (members.size() > kMostRings)
                std::erase_if(members, [&](VertexId v) {
                    return !overlay_.replacement || !overlay_.replacement->contains(v);
                });
            if (isDistant() && members.size() > kMostRings)
                members.clear();
            for (const VertexId vertex : members)
                glyphs_.bridging(scene_.at(vertex), radius_);
        }
        for (const auto* hits : {&overlay_.otherHits, &overlay_.hits})
            for (const Failure hit : *hits)
                if (const auto* vertex = std::get_if<VertexId>(&hit))
                    glyphs_.hit(scene_.at(*vertex), radius_, hits == &overlay_.hits);
        for (const VertexId key : overlay_.keys)
            glyphs_.key(scene_.at(key), key == overlay_.source || key == overlay_.target
                                            ? scene_.roleRadius()
                                            : radius_);
    }

    void paintVertex(VertexId vertex, double radius, const QColor& fill, const QColor& rim) const {
        glyphs_.vertex(scene_.at(vertex), radius, scene_.drawing.graph().isZone(vertex), fill, rim,
                       radius > 5 ? 1.5 : 1);
    }

    void paintVertices() const {
        for (const Path& band : overlay_.bands)
            for (const VertexId vertex : band.vertices)
                paintVertex(vertex, radius_, theme_.card, theme_.text);
        for (const auto* path : {&overlay_.shortest, &overlay_.replacement})
            if (*path && !isDistant() && !scene_.drawing.isStreetMap())
                for (const VertexId vertex : (*path)->vertices)
                    paintVertex(vertex, radius_, theme_.card, theme_.text);
        for (const Failure element : overlay_.highlight.elements)
            if (const auto* vertex = std::get_if<VertexId>(&element))
                paintVertex(*vertex, radius_, theme_.card, theme_.text);
        for (const auto& end : {overlay_.source, overlay_.target})
            if (end)
                paintVertex(*end, scene_.roleRadius(), theme_.text, theme_.text);
    }

    void paintFailure(Failure failure) const {
        const bool isOneOfMany = overlay_.failures.size() > kMostCrosses;
        if (const auto* vertex = std::get_if<VertexId>(&failure)) {
            paintVertex(*vertex, isOneOfMany ? radius_ : scene_.roleRadius(), theme_.failedFill,
                        theme_.failed);
        } else if (const Curve curve =
                       scene_.drawing.curve(std::get<EdgeId>(failure), scene_.viewport);
                   isOneOfMany && isInView(curve)) {
            glyphs_.line(curve.trimmed(radius_, radius_), theme_.failed,
                         !isDistant()                                ? 2.2
                         : overlay_.failures.size() <= kMostSelected ? 1.6
                                                                     : 1,
                         isDistant() ? Qt::SolidLine : Qt::DotLine);
        } else if (!isOneOfMany) {
            glyphs_.line(curve.trimmed(radius_ + 2, radius_ + 2), theme_.failed, 2.2, Qt::DotLine);
        }
        if (!isOneOfMany)
            glyphs_.cross(scene_.crossOf(failure), scene_.viewport.isMap ? 4.5 : 5.5);
    }

    QPainter& painter_;
    const Scene& scene_;
    const Overlay& overlay_;
    const Theme& theme_;
    Glyphs glyphs_;
    double radius_;
    /// Lines get a little thinner when zoomed out.
    double scale_;
};

} // namespace

void paintOverlay(QPainter& painter, const Scene& scene) {
    const OverlayPainter overlay(painter, scene);
    overlay.paint();
    paintLabels(painter, scene);
    overlay.paintFaded();
    if (scene.overlay.isUncertified) {
        const QRectF& area = scene.viewport.area;
        const QRectF stamp(area.left(), area.top() + 34, area.width(), kWarningHeight);
        painter.fillRect(stamp, scene.theme.failed);
        Glyphs(painter, scene.theme)
            .text(stamp, uncertifiedWarning(), sizedFont(13, QFont::Bold), scene.theme.card);
    }
}

} // namespace byway::ui
