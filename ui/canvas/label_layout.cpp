#include "ui/canvas/label_layout.h"

namespace byway::ui {

LabelLayout::LabelLayout(const Scene& scene)
    : scene_(scene), inView_(scene.drawing.verticesIn(scene.viewport, scene.viewport.area)) {
    const Overlay& overlay = scene.overlay;
    const auto add = [this](const Path& path) {
        pathVertices_.insert(path.vertices.begin(), path.vertices.end());
        pathEdges_.insert(path.edges.begin(), path.edges.end());
    };
    for (const auto* path : {&overlay.shortest, &overlay.replacement})
        if (*path)
            add(**path);
    std::ranges::for_each(overlay.disjointRoutes, add);
    if (inView_.size() > kMostLabelled)
        inView_.clear();
    for (const VertexId vertex : inView_)
        reserveDisc(vertex);
    for (const VertexId vertex : pathVertices_)
        reserveDisc(vertex);
    for (const auto& end : {overlay.source, overlay.target})
        if (end && scene.roleRadius() <= 9)
            badges_.reserve(boxAt(scene.at(*end), QSizeF(1.6, 1.6) * scene.roleRadius()));
    findDepartures();
}

double LabelLayout::radiusOf(VertexId vertex) const {
    return isEnd(vertex) || (isFailed(vertex) && scene_.overlay.failures.size() <= kMostCrosses)
               ? scene_.roleRadius()
               : scene_.pathRadius();
}

/// Returns how far from its centre a vertex's rings reach.
double LabelLayout::reachOf(VertexId vertex) const {
    return scene_.overlay.hasWideRing(vertex) ? radiusOf(vertex) * 1.35 + 4 : radiusOf(vertex) + 2;
}

void LabelLayout::reserve(const QRectF& box, bool keepsBadgesOff) {
    placer_.reserve(box);
    if (keepsBadgesOff)
        badges_.reserve(box);
}

void LabelLayout::reserveDisc(VertexId vertex) {
    centres_.emplace_back(vertex, scene_.at(vertex));
    placer_.reserve(boxAt(scene_.at(vertex), QSizeF(1.7, 1.7) * radiusOf(vertex)));
    // A badge may touch a rim, but not cover a name.
    if (radiusOf(vertex) > 9)
        badges_.reserve(boxAt(scene_.at(vertex), QSizeF(1.4, 1.4) * (radiusOf(vertex) - 2)));
}

void LabelLayout::findDepartures() {
    const Graph& graph = scene_.drawing.graph();
    std::vector<EdgeId> edges =
        inView_.empty() ? std::vector<EdgeId>()
                        : scene_.drawing.edgesNear(scene_.viewport, scene_.viewport.area);
    if (edges.empty() || edges.size() > 3 * kMostLabelled)
        edges.assign(pathEdges_.begin(), pathEdges_.end());
    for (const EdgeId edge : edges)
        for (const VertexId end : {graph.edge(edge).tail, graph.edge(edge).head})
            departures_.emplace(end, edge);
    for (const EdgeId edge : edges)
        if (scene_.drawing.hasArrowhead(edge) && !scene_.viewport.isMap &&
            scene_.viewport.spacing() >= kSpacingForNames)
            for (const double back : {scene_.pathRadius() + 6, reachOf(graph.edge(edge).head) + 6})
                arrowheads_.reserve(
                    boxAt(scene_.drawing.curve(edge, scene_.viewport).trimmed(0, back).to, {9, 9}));
}

/// Returns whether `box` is nearer to `vertex`, by a clear margin, than to any other in view. A
/// label that is off at a slant needs a wider margin, unless its middle is nearest to it too.
bool LabelLayout::belongsTo(VertexId vertex, const QRectF& box) const {
    const auto gap = [&](QPointF point) {
        return std::hypot(std::max({box.left() - point.x(), 0.0, point.x() - box.right()}),
                          std::max({box.top() - point.y(), 0.0, point.y() - box.bottom()}));
    };
    const double own = gap(scene_.at(vertex));
    const QPointF shift = box.center() - scene_.at(vertex);
    const double ownMiddle =
        std::min(std::abs(shift.x()), std::abs(shift.y())) < 1 ? 0 : lengthOf(shift);
    return std::ranges::all_of(centres_, [&](const auto& other) {
        return other.first == vertex ||
               gap(other.second) >
                   own + (lengthOf(box.center() - other.second) >= ownMiddle ? 2 : 8);
    });
}

/// Returns how many edges leave `vertex` in about this direction. One on a path counts as many.
int LabelLayout::edgesToward(VertexId vertex, QPointF direction) const {
    int count = 0;
    for (auto [each, end] = departures_.equal_range(vertex); each != end; ++each) {
        const Edge& edge = scene_.drawing.graph().edge(each->second);
        const QPointF along =
            scene_.at(edge.tail == vertex ? edge.head : edge.tail) - scene_.at(vertex);
        if (QPointF::dotProduct(unit(along), unit(direction)) > 0.8)
            count += pathEdges_.contains(each->second) ? 10 : 1;
    }
    return count;
}

std::optional<QRectF> LabelLayout::placeBeside(VertexId vertex, QSizeF size, bool insist) {
    const QPointF centre = scene_.at(vertex);
    const double down = reachOf(vertex) + size.height() / 2;
    const double aside = reachOf(vertex) + size.width() / 2;
    // At a slant a label can come nearer, but must stay clear of a large disc.
    const double nearer = (radiusOf(vertex) > 9 ? 0.2 : 0.4) * reachOf(vertex);
    const QPointF slant(aside - nearer, down - nearer);
    std::array<std::pair<int, QPointF>, 8> shifts{{{0, {0, down}},
                                                   {0, {0, -down}},
                                                   {0, {aside, 0}},
                                                   {0, {-aside, 0}},
                                                   {0, slant},
                                                   {0, {slant.x(), -slant.y()}},
                                                   {0, {-slant.x(), slant.y()}},
                                                   {0, -slant}}};
    // A name on a map goes beside its dot, by custom.
    if (scene_.viewport.isMap)
        std::ranges::rotate(shifts, shifts.begin() + 2);
    for (auto& [crossings, shift] : shifts)
        crossings = edgesToward(vertex, shift);
    std::ranges::stable_sort(shifts, {}, &std::pair<int, QPointF>::first);
    std::ranges::stable_partition(shifts, [&](const auto& shift) {
        return arrowheads_.isFree(boxAt(centre + shift.second, size));
    });
    const auto freeIn = [&](LabelPlacer& placer, bool isStrict) {
        return std::ranges::find_if(shifts, [&](const auto& shift) {
            const QRectF box = boxAt(centre + shift.second, size);
            return placer.isFree(box) && (!isStrict || belongsTo(vertex, box));
        });
    };
    const auto* free = freeIn(placer_, true);
    if (free == shifts.end() && !insist)
        return std::nullopt;
    // A required label may cover plain vertices, in preference to other labels or the path's
    // ends.
    if (free == shifts.end())
        free = freeIn(badges_, true);
    if (free == shifts.end())
        free = freeIn(badges_, false);
    const QRectF box =
        boxAt(centre + (free == shifts.end() ? QPointF(0, down) : free->second), size);
    reserve(box, true);
    return box;
}

std::optional<QRectF> LabelLayout::placeAlong(EdgeId edge, QSizeF size) {
    const Curve curve = scene_.drawing.curve(edge, scene_.viewport);
    // The label goes outside the curve, where it cannot be mistaken for the opposite edge's.
    const QPointF side = curve.isStraight ? -rightOf(unit(curve.to - curve.from))
                                          : unit(curve.at(0.5) - (curve.from + curve.to) / 2);
    const double gap =
        (std::abs(side.x()) * size.width() + std::abs(side.y()) * size.height()) / 2 +
        (pathEdges_.contains(edge) || isFailed(edge) ? 7 : 2);
    for (const double t : {0.5, 0.36, 0.64}) {
        if (const QRectF box = boxAt(curve.at(t) + side * gap, size); placer_.isFree(box)) {
            reserve(box, true);
            return box;
        }
    }
    return std::nullopt;
}

std::optional<QPointF> LabelLayout::placeBadge(VertexId vertex) {
    const double away = std::max(radiusOf(vertex) + 1, 0.85 * radiusOf(vertex) + 7.5);
    for (const QPointF corner : scene_.clearestCorners(vertex, {1, -1})) {
        const QPointF centre =
            scene_.at(vertex) + corner * away * (radiusOf(vertex) > 9 ? 0.82 : 1);
        if (const QRectF box = boxAt(centre, QSizeF(1.8, 1.8) * Glyphs::kBadgeRadius);
            badges_.claim(box)) {
            placer_.reserve(box);
            return centre;
        }
    }
    return std::nullopt;
}

} // namespace byway::ui
