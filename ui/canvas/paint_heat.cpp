#include "ui/canvas/glyphs.h"
#include "ui/canvas/scene.h"

#include <QPainter>

namespace byway::ui {
namespace {

/// Hundreds of marks hide the map. Where there are that many, the slightest are left out.
float slightestCutLeftOut(std::vector<float> cuts) {
    constexpr std::size_t kMostMarks = 40;
    std::ranges::sort(cuts, std::greater());
    return cuts.size() > kMostMarks ? std::min(cuts[kMostMarks], 0.999F * cuts.front()) : 0;
}

double heatScaleOf(const Viewport& viewport) {
    return std::clamp(viewport.spacing() / 60, 0.5, viewport.isMap ? 0.8 : 1.1);
}

} // namespace

void paintCutOff(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                 const Theme& theme, const Heat& heat) {
    const Glyphs glyphs(painter, theme);
    const double reach =
        viewport.vertexRadius() +
        std::clamp(0.25 * viewport.spacing(), drawing.isStreetMap() ? 3.0 : 5.0, 12.0);
    FailureSet isCutOff;
    for (const VertexId vertex : heat.cutOff) {
        isCutOff.insert(vertex);
        glyphs.disc(viewport.toScreen(drawing.point(vertex)), reach, glyphs.cutOffColour(), {}, 0);
    }
    for (const EdgeId id :
         heat.cutOff.empty() ? std::vector<EdgeId>() : drawing.edgesNear(viewport, viewport.area))
        if (const Edge& edge = drawing.graph().edge(id); isCutOff.contains(edge.tail) &&
                                                         isCutOff.contains(edge.head) &&
                                                         !heat.failed.contains(id))
            glyphs.line(drawing.curve(id, viewport), glyphs.cutOffColour(), 2 * reach);
}

void paintHeat(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
               const Theme& theme, std::vector<EdgeId> edges, const Heat& heat, double headLength) {
    const Glyphs glyphs(painter, theme);
    const double radius = viewport.vertexRadius();
    std::erase_if(edges, [&](EdgeId edge) {
        return heat.edges[edge].tone <= Heat::Tone::Same && heat.edges[edge].intensity < 0.12;
    });
    // The strongest are painted last, and so on top.
    std::ranges::sort(edges, {}, [&](EdgeId e) {
        return std::pair(heat.edges[e].tone, heat.edges[e].intensity);
    });
    for (const EdgeId edge : edges) {
        const Heat::Cell& cell = heat.edges[edge];
        const double width = std::max((0.6 + 7.5 * cell.intensity) * heatScaleOf(viewport),
                                      cell.tone == Heat::Tone::Overloaded ? 4.5
                                      : cell.tone > Heat::Tone::Same      ? 2
                                                                          : 1);
        const Curve curve =
            drawing.curve(edge, viewport).trimmed(viewport.edgeGap(), viewport.edgeGap());
        glyphs.load(curve, cell, width,
                    headLength > 0 && drawing.hasArrowhead(edge) &&
                            hasRoomForArrowhead(curve, viewport)
                        ? std::max(headLength, 2.4 * width)
                        : 0);
    }
    for (const VertexId vertex :
         drawing.verticesIn(viewport, viewport.area.adjusted(-30, -30, 30, 30)))
        if (const Heat::Cell& cell = heat.vertices[vertex];
            cell.intensity >= 0.12 &&
            (cell.tone == Heat::Tone::Scale || radius >= Viewport::kLeastDisc))
            glyphs.disc(viewport.toScreen(drawing.point(vertex)),
                        radius + (1 + 9 * cell.intensity) * heatScaleOf(viewport),
                        glyphs.colourOf(cell), {}, 0);
    for (const CandidateLink& link : heat.otherLinks)
        glyphs.line(Curve::between(viewport.toScreen(drawing.point(link.a)),
                                   viewport.toScreen(drawing.point(link.b)), 0),
                    glyphs.colourOf({.tone = Heat::Tone::Other}), 3.5, Qt::DotLine);
}

void paintCutMarks(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                   const Theme& theme, std::span<const EdgeId> edges, const Heat& heat) {
    const double radius = viewport.vertexRadius();
    std::vector<float> cuts;
    std::vector<QPointF> places;
    for (const EdgeId edge : edges) {
        if (heat.edges[edge].cut > 0) {
            cuts.push_back(heat.edges[edge].cut);
            places.push_back(drawing.curve(edge, viewport).at(0.5));
        }
    }
    for (const VertexId vertex : drawing.verticesIn(viewport, viewport.area)) {
        if (heat.vertices[vertex].cut > 0) {
            cuts.push_back(heat.vertices[vertex].cut);
            places.push_back(viewport.toScreen(drawing.point(vertex)) -
                             QPointF(0, radius >= 8 ? radius + 5 : 0));
        }
    }
    const float leftOut = slightestCutLeftOut(cuts);
    for (std::size_t i = 0; i < cuts.size(); ++i)
        if (cuts[i] > leftOut)
            Glyphs(painter, theme).cutMark(places[i], (radius >= 4 ? 4.5 : 3) + 5 * cuts[i]);
}

} // namespace byway::ui
