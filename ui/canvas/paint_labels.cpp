#include "ui/canvas/label_placer.h"
#include "ui/canvas/scene.h"
#include "ui/canvas/text_cache.h"

#include <set>

namespace byway::ui {
namespace {

// Each kind of label is tried from these spacings in pixels, off the paths and on them.
constexpr double kSpacingForNames = 30;
constexpr double kSpacingForWeights = 62;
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
        for (const auto* path : {&overlay_.shortest, &overlay_.replacement}) {
            if (*path) {
                pathVertices_.insert((*path)->vertices.begin(), (*path)->vertices.end());
                pathEdges_.insert((*path)->edges.begin(), (*path)->edges.end());
            }
        }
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
        paintRoles();
        for (const VertexId key : overlay_.keys)
            paintPriority(key);
        if (spacing_ >= kSpacingOnPaths) {
            for (const VertexId vertex : pathVertices_)
                paintPriority(vertex);
            for (const VertexId vertex : pathVertices_)
                paintName(vertex);
            for (const EdgeId edge : pathEdges_)
                paintWeight(edge);
        }
        if (!pathVertices_.empty() && inView_.size() > kMostLabelledBesidePaths)
            std::erase_if(inView_,
                          [this](VertexId vertex) { return !pathVertices_.contains(vertex); });
        if (spacing_ >= kSpacingForPriorities)
            for (const VertexId vertex : inView_)
                paintPriority(vertex);
        if (spacing_ >= kSpacingForNames)
            for (const VertexId vertex : inView_)
                paintName(vertex);
        else
            paintLandmarks();
        if (spacing_ >= kSpacingForWeights && !inView_.empty()) {
            const auto edges = scene_.drawing.edgesNear(scene_.viewport, scene_.viewport.area);
            for (const EdgeId edge : edges)
                if (edges.size() <= kMostLabelled && !pathEdges_.contains(edge))
                    paintWeight(edge);
        }
    }

private:
    bool isFailed(Failure element) const {
        return std::ranges::count(overlay_.failures, element) != 0;
    }
    bool isEnd(VertexId vertex) const {
        return vertex == overlay_.source || vertex == overlay_.target;
    }
    double radiusOf(VertexId vertex) const {
        return isEnd(vertex) || isFailed(vertex) ? scene_.roleRadius() : scene_.pathRadius();
    }
    /// Returns how far from its centre a vertex's rings reach.
    double reachOf(VertexId vertex) const {
        const bool isWide = std::ranges::count(overlay_.keys, vertex) != 0 ||
                            std::ranges::count(overlay_.hits, Failure(vertex)) != 0;
        return isWide ? radiusOf(vertex) * 1.35 + 4 : radiusOf(vertex) + 2;
    }

    void reserveDisc(VertexId vertex) {
        placer_.reserve(boxAt(scene_.at(vertex), QSizeF(1.7, 1.7) * radiusOf(vertex)));
        // A badge may touch a rim, but not cover a name.
        if (radiusOf(vertex) > 9)
            badges_.reserve(boxAt(scene_.at(vertex), QSizeF(1.4, 1.4) * (radiusOf(vertex) - 2)));
    }

    void paintRoles() {
        const auto caption = [&](VertexId vertex, const QString& role, const QColor& colour) {
            if (named_.contains(vertex) || !scene_.viewport.area.contains(scene_.at(vertex)))
                return;
            named_.insert(vertex);
            paintPriority(vertex);
            const bool isNamed = !overlay_.names || paintNameInside(vertex);
            paintBeside(vertex,
                        isNamed          ? role
                        : role.isEmpty() ? nameOf(vertex)
                                         : role + ": " + nameOf(vertex),
                        strong_, colour, true);
        };
        for (const Failure failure : overlay_.failures) {
            const QRectF cross = boxAt(scene_.crossOf(failure), {15, 15});
            placer_.reserve(cross);
            if (const auto* vertex = std::get_if<VertexId>(&failure))
                caption(*vertex, tr("failed"), theme_.failed);
            badges_.reserve(cross);
        }
        if (overlay_.source)
            caption(*overlay_.source, tr("source"), theme_.text);
        if (overlay_.target)
            caption(*overlay_.target, tr("target"), theme_.text);
        for (const Failure element : overlay_.highlight.elements)
            if (const auto* vertex = std::get_if<VertexId>(&element))
                caption(*vertex, {}, theme_.text);
    }

    QString nameOf(VertexId vertex) const {
        return fitted(snapshot_.data().name(vertex), strong_, kWidestName);
    }
    QColor colourOf(bool isOnPath) const {
        return isOnPath || !overlay_.hasPath() ? theme_.text : theme_.muted;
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
    bool paintName(VertexId vertex) {
        if (!overlay_.names || !named_.insert(vertex).second)
            return false;
        const bool isOnPath = pathVertices_.contains(vertex);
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

    /// Returns whether a highlighted path leaves or enters `vertex` in about this direction.
    bool liesOnPath(VertexId vertex, QPointF direction) const {
        return pathVertices_.contains(vertex) && std::ranges::any_of(pathEdges_, [&](EdgeId id) {
                   const Edge& edge = scene_.drawing.graph().edge(id);
                   const QPointF along =
                       scene_.at(edge.tail == vertex ? edge.head : edge.tail) - scene_.at(vertex);
                   return (edge.tail == vertex || edge.head == vertex) &&
                          QPointF::dotProduct(unit(along), unit(direction)) > 0.7;
               });
    }

    bool paintBeside(VertexId vertex, const QString& text, const QFont& font, const QColor& colour,
                     bool insist) {
        if (text.isEmpty())
            return false;
        const QSizeF size = sizeOf(text, font);
        const QPointF centre = scene_.at(vertex);
        const double down = reachOf(vertex) + size.height() / 2;
        const double aside = reachOf(vertex) + size.width() / 2;
        std::array shifts{QPointF(0, down),      QPointF(0, -down),    QPointF(aside, 0),
                          QPointF(-aside, 0),    QPointF(aside, down), QPointF(-aside, down),
                          QPointF(-aside, -down)};
        std::ranges::stable_partition(shifts,
                                      [&](QPointF shift) { return !liesOnPath(vertex, shift); });
        const auto freeIn = [&](LabelPlacer& placer) {
            return std::ranges::find_if(
                shifts, [&](QPointF shift) { return placer.isFree(boxAt(centre + shift, size)); });
        };
        const auto* free = freeIn(placer_);
        if (free == shifts.end() && !insist)
            return false;
        // A required badge may cover plain vertices, in preference to other labels or the path's
        // ends.
        if (free == shifts.end())
            free = freeIn(badges_);
        const QRectF box = boxAt(centre + (free == shifts.end() ? QPointF(0, down) : *free), size);
        placer_.reserve(box);
        paintText(box, text, font, colour);
        return true;
    }

    void paintWeight(EdgeId edge) {
        if (!overlay_.weights || std::ranges::binary_search(fadedEdges_, edge) ||
            snapshot_.data().length.kind == LengthChoice::Kind::Hops)
            return;
        const bool isOnPath = pathEdges_.contains(edge);
        const QFont& font = isOnPath ? strong_ : plain_;
        const QString text = snapshot_.text(scene_.drawing.graph().edge(edge).weight);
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
        const QPointF centre =
            scene_.at(vertex) + QPointF(away, -away) * (radiusOf(vertex) > 9 ? 0.82 : 1);
        const QRectF box = boxAt(centre, QSizeF(1.8, 1.8) * Glyphs::kBadgeRadius);
        if (!badges_.claim(box))
            return;
        placer_.reserve(box);
        glyphs_.priority(centre, snapshot_.priorities()[vertex]);
    }

    static QSizeF sizeOf(const QString& text, const QFont& font) {
        return {textWidth(text, font) + 5, font.pixelSize() + 3.0};
    }

    void paintText(const QRectF& box, const QString& text, const QFont& font,
                   const QColor& colour) {
        QColor backing = theme_.card;
        backing.setAlpha(205);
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
    LabelPlacer insides_{scene_.viewport.area};
    double spacing_;
    std::vector<VertexId> inView_;
    std::set<VertexId> pathVertices_;
    std::set<EdgeId> pathEdges_;
    std::vector<EdgeId> fadedEdges_ = overlay_.fadedEdges(snapshot_.graph());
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
