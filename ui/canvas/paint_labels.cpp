#include "ui/canvas/label_placer.h"
#include "ui/canvas/scene.h"
#include "ui/canvas/text_cache.h"

#include <set>

namespace byway::ui {
namespace {

// Each kind of label is tried from these spacings in pixels, off the paths and on them.
constexpr double kSpacingForNames = 30;
constexpr double kSpacingForWeights = 62;
constexpr double kSpacingForWeightsOnMaps = 220;
constexpr double kSpacingOnPaths = 34;
/// With more vertices than this in view, only those on the paths are labelled.
constexpr std::size_t kMostLabelled = 400;
constexpr std::size_t kMostLabelledBesidePaths = 120;
constexpr double kWidestName = 170;

QRectF boxAt(QPointF centre, QSizeF size) {
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

class LabelPainter {
public:
    LabelPainter(QPainter& painter, const Scene& scene)
        : painter_(painter), scene_(scene), overlay_(scene.overlay), theme_(scene.theme),
          snapshot_(scene.drawing.snapshot()), glyphs_(painter, scene.theme),
          placer_(scene.viewport.area), spacing_(scene.viewport.spacing()),
          inView_(scene.drawing.verticesIn(scene.viewport, scene.viewport.area)) {
        const auto add = [this](const Path& path) {
            pathVertices_.insert(path.vertices.begin(), path.vertices.end());
            pathEdges_.insert(path.edges.begin(), path.edges.end());
        };
        for (const auto* path : {&overlay_.shortest, &overlay_.replacement})
            if (*path)
                add(**path);
        std::ranges::for_each(overlay_.disjointRoutes, add);
        if (inView_.size() > kMostLabelled)
            inView_.clear();
        for (const VertexId vertex : inView_)
            reserveDisc(vertex);
        for (const VertexId vertex : pathVertices_)
            reserveDisc(vertex);
        for (const auto& end : {overlay_.source, overlay_.target})
            if (end && scene.roleRadius() <= 9)
                badges_.reserve(boxAt(scene.at(*end), QSizeF(1.6, 1.6) * scene.roleRadius()));
    }

    void paint() {
        findDepartures();
        paintRoles();
        const bool namesVertices = !scene_.drawing.isStreetMap();
        for (const VertexId key : overlay_.keys)
            paintPriority(key);
        if (spacing_ >= kSpacingOnPaths) {
            for (const VertexId vertex : pathVertices_)
                paintPriority(vertex);
            for (const VertexId vertex : pathVertices_)
                if (namesVertices)
                    paintName(vertex);
            for (const EdgeId edge : pathEdges_)
                if (namesVertices || spacing_ >= kSpacingForWeightsOnMaps)
                    paintWeight(edge);
        }
        if (namesVertices)
            paintFirstNames();
        if (!pathVertices_.empty() && inView_.size() > kMostLabelledBesidePaths)
            std::erase_if(inView_,
                          [this](VertexId vertex) { return !pathVertices_.contains(vertex); });
        if (spacing_ >= kSpacingForPriorities)
            for (const VertexId vertex : inView_)
                paintPriority(vertex);
        if (namesVertices && spacing_ >= kSpacingForNames)
            for (const VertexId vertex : inView_)
                paintName(vertex);
        else if (namesVertices)
            paintLandmarks();
        if (spacing_ >= (scene_.viewport.isMap && !overlay_.weightsOnMaps ? kSpacingForWeightsOnMaps
                                                                          : kSpacingForWeights) &&
            !inView_.empty()) {
            const auto edges = scene_.drawing.edgesNear(scene_.viewport, scene_.viewport.area);
            for (const EdgeId edge : edges)
                if (edges.size() <= kMostLabelled && !pathEdges_.contains(edge) &&
                    !(scene_.viewport.isMap && scene_.drawing.isRedundant(edge)))
                    paintWeight(edge);
        }
    }

private:
    /// Names the ends of what failed or is proposed, then what is cut off, and then the worst.
    void paintFirstNames() {
        for (const Failure failure : overlay_.failures | std::views::take(kMostCrosses))
            if (const auto* edge = std::get_if<EdgeId>(&failure); edge && overlay_.heat)
                for (const VertexId end :
                     {snapshot_.graph().edge(*edge).tail, snapshot_.graph().edge(*edge).head})
                    paintName(end, true);
        if (const auto& link = overlay_.proposal)
            for (const VertexId end : {link->a, link->b})
                paintName(end, true);
        if (!overlay_.heat || inView_.empty())
            return;
        for (const auto* vertices : {&overlay_.heat->cutOff, &overlay_.heat->worst})
            for (const VertexId vertex : *vertices | std::views::take(kMostLabelledBesidePaths))
                paintName(vertex);
    }

    bool isFailed(Failure element) const { return failed_.contains(element); }
    bool isEnd(VertexId vertex) const {
        return vertex == overlay_.source || vertex == overlay_.target;
    }
    double radiusOf(VertexId vertex) const {
        return isEnd(vertex) || (isFailed(vertex) && overlay_.failures.size() <= kMostCrosses)
                   ? scene_.roleRadius()
                   : scene_.pathRadius();
    }
    /// Returns how far from its centre a vertex's rings reach.
    double reachOf(VertexId vertex) const {
        return overlay_.hasWideRing(vertex) ? radiusOf(vertex) * 1.35 + 4 : radiusOf(vertex) + 2;
    }

    void reserveDisc(VertexId vertex) {
        centres_.emplace_back(vertex, scene_.at(vertex));
        placer_.reserve(boxAt(scene_.at(vertex), QSizeF(1.7, 1.7) * radiusOf(vertex)));
        // A badge may touch a rim, but not cover a name.
        if (radiusOf(vertex) > 9)
            badges_.reserve(boxAt(scene_.at(vertex), QSizeF(1.4, 1.4) * (radiusOf(vertex) - 2)));
    }

    void paintRoles() {
        const auto caption = [&](VertexId vertex, QString role, const QColor& colour) {
            if (named_.contains(vertex) || !scene_.viewport.area.contains(scene_.at(vertex)))
                return;
            named_.insert(vertex);
            paintPriority(vertex);
            if (const auto own = overlay_.captions.find(vertex); own != overlay_.captions.end())
                role = role.isEmpty() ? own->second : role + ", " + own->second;
            const bool isNamed = !overlay_.names || paintNameInside(vertex);
            paintBeside(vertex,
                        isNamed                              ? role
                        : role.isEmpty()                     ? nameOf(vertex)
                        : overlay_.captions.contains(vertex) ? nameOf(vertex) + " · " + role
                                                             : role + ": " + nameOf(vertex),
                        strong_, colour, true);
        };
        for (const Failure failure : overlay_.failures) {
            if (overlay_.failures.size() > kMostCrosses)
                break;
            const QRectF cross = boxAt(scene_.crossOf(failure), {15, 15});
            placer_.reserve(cross);
            if (scene_.roleRadius() > 8)
                badges_.reserve(cross);
            if (const auto* vertex = std::get_if<VertexId>(&failure))
                caption(*vertex, tr("failed"), theme_.failed);
            badges_.reserve(cross);
        }
        if (overlay_.source)
            caption(*overlay_.source, tr("source"), theme_.text);
        if (overlay_.target)
            caption(*overlay_.target, tr("target"), theme_.text);
        for (const auto& [vertex, text] : overlay_.captions)
            caption(vertex, {}, theme_.text);
        for (const Failure element : overlay_.highlight.elements | std::views::take(kMostCrosses))
            if (const auto* vertex = std::get_if<VertexId>(&element))
                caption(*vertex, {}, theme_.text);
    }

    QString nameOf(VertexId vertex) const {
        return fitted(snapshot_.data().name(vertex), strong_, kWidestName);
    }
    QColor colourOf(bool isOnPath) const {
        return isOnPath || !overlay_.background().isDimmed ? theme_.text : theme_.muted;
    }

    bool paintNameInside(VertexId vertex) {
        const QString name = snapshot_.data().name(vertex).simplified();
        const double radius = scene_.viewport.vertexRadius();
        if (radius < 8 || name.size() > 4 || textWidth(name, inside_) > 2 * radius - 3)
            return false;
        // Of vertices that lie on top of each other, only the first is named.
        const QRectF core = boxAt(scene_.at(vertex), QSizeF(radius, radius));
        if (!insides_.claim(core))
            return scene_.viewport.area.contains(core);
        glyphs_.text(core, name, inside_,
                     isFailed(vertex) ? theme_.failed
                     : isEnd(vertex)  ? theme_.card
                                      : colourOf(pathVertices_.contains(vertex)));
        return true;
    }

    /// Returns whether it found room.
    bool paintName(VertexId vertex, bool isStrong = false) {
        if (!overlay_.names || !scene_.viewport.area.contains(scene_.at(vertex)) ||
            !named_.insert(vertex).second)
            return false;
        const bool isOnPath = isStrong || pathVertices_.contains(vertex);
        return paintNameInside(vertex) ||
               paintBeside(vertex, nameOf(vertex), isOnPath ? strong_ : plain_, colourOf(isOnPath),
                           false);
    }

    /// When zoomed out, paints a few well-spaced labels for orientation: those on the paths, if
    /// there are any.
    void paintLandmarks() {
        constexpr QSizeF kLabelArea(96, 44);
        LabelPlacer areas(scene_.viewport.area.adjusted(-60, -60, 60, 60));
        for (const VertexId vertex : named_)
            areas.reserve(boxAt(scene_.at(vertex), kLabelArea));
        for (const VertexId vertex : inView_) {
            const bool hasOwnLabel = snapshot_.data().label(vertex) == snapshot_.name(vertex);
            if (hasOwnLabel && (pathVertices_.empty() || pathVertices_.contains(vertex)) &&
                areas.isFree(boxAt(scene_.at(vertex), kLabelArea)) && paintName(vertex))
                areas.reserve(boxAt(scene_.at(vertex), kLabelArea));
        }
    }

    /// Returns whether `box` is nearer to `vertex`, by a clear margin, than to any other in view. A
    /// label that is off at a slant needs a wider margin, unless its middle is nearest to it too.
    bool belongsTo(VertexId vertex, const QRectF& box) const {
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
    int edgesToward(VertexId vertex, QPointF direction) const {
        int count = 0;
        for (auto [each, end] = departures_.equal_range(vertex); each != end; ++each) {
            const Edge& edge = snapshot_.graph().edge(each->second);
            const QPointF along =
                scene_.at(edge.tail == vertex ? edge.head : edge.tail) - scene_.at(vertex);
            if (QPointF::dotProduct(unit(along), unit(direction)) > 0.8)
                count += pathEdges_.contains(each->second) ? 10 : 1;
        }
        return count;
    }

    void findDepartures() {
        std::vector<EdgeId> edges =
            inView_.empty() ? std::vector<EdgeId>()
                            : scene_.drawing.edgesNear(scene_.viewport, scene_.viewport.area);
        if (edges.empty() || edges.size() > 3 * kMostLabelled)
            edges.assign(pathEdges_.begin(), pathEdges_.end());
        for (const EdgeId edge : edges)
            for (const VertexId end :
                 {snapshot_.graph().edge(edge).tail, snapshot_.graph().edge(edge).head})
                departures_.emplace(end, edge);
        for (const EdgeId edge : edges)
            if (scene_.drawing.hasArrowhead(edge) && !scene_.viewport.isMap &&
                spacing_ >= kSpacingForNames)
                for (const double back :
                     {scene_.pathRadius() + 6, reachOf(snapshot_.graph().edge(edge).head) + 6})
                    arrowheads_.reserve(boxAt(
                        scene_.drawing.curve(edge, scene_.viewport).trimmed(0, back).to, {9, 9}));
    }

    bool paintBeside(VertexId vertex, const QString& text, const QFont& font, const QColor& colour,
                     bool insist) {
        if (text.isEmpty())
            return false;
        const QSizeF size = sizeOf(text, font);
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
            return false;
        // A required badge may cover plain vertices, in preference to other labels or the path's
        // ends.
        if (free == shifts.end())
            free = freeIn(badges_, true);
        if (free == shifts.end())
            free = freeIn(badges_, false);
        const QRectF box =
            boxAt(centre + (free == shifts.end() ? QPointF(0, down) : free->second), size);
        placer_.reserve(box);
        paintText(box, text, font, colour);
        return true;
    }

    void paintWeight(EdgeId edge) {
        if (!overlay_.weights || std::ranges::binary_search(fadedEdges_, edge) ||
            (snapshot_.data().length.kind == LengthChoice::Kind::Hops && !overlay_.ranks))
            return;
        const bool isOnPath = pathEdges_.contains(edge);
        const QFont& font = isOnPath ? strong_ : plain_;
        const QString text = overlay_.ranks
                                 ? tr("rank %1").arg(index(edge) + 1)
                                 : snapshot_.text(scene_.drawing.graph().ownWeight(edge));
        const QSizeF size = sizeOf(text, font);
        const Curve curve = scene_.drawing.curve(edge, scene_.viewport);
        // The label goes outside the curve, where it cannot be mistaken for the opposite edge's.
        const QPointF side = curve.isStraight ? -rightOf(unit(curve.to - curve.from))
                                              : unit(curve.at(0.5) - (curve.from + curve.to) / 2);
        const double gap =
            (std::abs(side.x()) * size.width() + std::abs(side.y()) * size.height()) / 2 +
            (isOnPath || isFailed(edge) ? 7 : 2);
        for (const double t : {0.5, 0.36, 0.64})
            if (const QRectF box = boxAt(curve.at(t) + side * gap, size); placer_.claim(box))
                return paintText(box, text, font, colourOf(isOnPath));
    }

    void paintPriority(VertexId vertex) {
        if (!overlay_.priorities || !badged_.insert(vertex).second)
            return;
        const double away = std::max(radiusOf(vertex) + 1, 0.85 * radiusOf(vertex) + 7.5);
        for (const QPointF corner : scene_.clearestCorners(vertex, {1, -1})) {
            const QPointF centre =
                scene_.at(vertex) + corner * away * (radiusOf(vertex) > 9 ? 0.82 : 1);
            if (const QRectF box = boxAt(centre, QSizeF(1.8, 1.8) * Glyphs::kBadgeRadius);
                badges_.claim(box)) {
                placer_.reserve(box);
                return glyphs_.priority(centre, snapshot_.priorities()[vertex]);
            }
        }
    }

    static QSizeF sizeOf(const QString& text, const QFont& font) {
        return {textWidth(text, font) + 5, font.pixelSize() + 3.0};
    }

    void paintText(const QRectF& box, const QString& text, const QFont& font,
                   const QColor& colour) {
        const QColor backing = withAlpha(scene_.viewport.isMap ? theme_.land : theme_.card,
                                         scene_.viewport.isMap ? 150 : 205);
        painter_.fillRect(box, backing);
        badges_.reserve(box);
        glyphs_.text(box, text, font, colour);
    }

    QPainter& painter_;
    const Scene& scene_;
    const Overlay& overlay_;
    const Theme& theme_;
    const Snapshot& snapshot_;
    Glyphs glyphs_;
    LabelPlacer placer_;
    LabelPlacer badges_{scene_.viewport.area};
    LabelPlacer arrowheads_{scene_.viewport.area};
    LabelPlacer insides_{scene_.viewport.area};
    double spacing_;
    std::vector<VertexId> inView_;
    std::set<VertexId> pathVertices_;
    std::set<EdgeId> pathEdges_;
    std::vector<EdgeId> fadedEdges_ = overlay_.fadedEdges(snapshot_.graph());
    FailureSet failed_{overlay_.failures};
    std::vector<std::pair<VertexId, QPointF>> centres_;
    std::multimap<VertexId, EdgeId> departures_;
    std::set<VertexId> named_;
    std::set<VertexId> badged_;
    QFont plain_ = sizedFont(12);
    QFont strong_ = sizedFont(12, QFont::DemiBold);
    QFont inside_ =
        sizedFont(std::clamp(scene_.viewport.vertexRadius() * 0.78, 9.0, 13.0), QFont::DemiBold);
};

} // namespace

void paintLabels(QPainter& painter, const Scene& scene) {
    LabelPainter(painter, scene).paint();
}

} // namespace byway::ui
