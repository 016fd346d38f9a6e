#include "ui/canvas/label_layout.h"
#include "ui/canvas/text_cache.h"

namespace byway::ui {
namespace {

// Each kind of label is tried from these spacings in pixels, off the paths and on them.
constexpr double kSpacingForWeights = 62;
constexpr double kSpacingForWeightsOnMaps = 220;
constexpr double kSpacingOnPaths = 34;
constexpr std::size_t kMostLabelledBesidePaths = 120;
constexpr double kWidestName = 170;

class LabelPainter {
public:
    LabelPainter(QPainter& painter, const Scene& scene)
        : painter_(painter), scene_(scene), overlay_(scene.overlay), theme_(scene.theme),
          snapshot_(scene.drawing.snapshot()), glyphs_(painter, scene.theme),
          spacing_(scene.viewport.spacing()) {}

    void paint() {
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
            // On a small vertex the cross is in the middle, and must not displace its own badge.
            layout_.reserve(cross, scene_.roleRadius() > 8);
            if (const auto* vertex = std::get_if<VertexId>(&failure))
                caption(*vertex, tr("failed"), theme_.failed);
            layout_.reserve(cross, true);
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
                     layout_.isFailed(vertex) ? theme_.failed
                     : layout_.isEnd(vertex)  ? theme_.card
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

    bool paintBeside(VertexId vertex, const QString& text, const QFont& font, const QColor& colour,
                     bool insist) {
        if (text.isEmpty())
            return false;
        const auto box = layout_.placeBeside(vertex, sizeOf(text, font), insist);
        if (box)
            paintText(*box, text, font, colour);
        return box.has_value();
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
        if (const auto box = layout_.placeAlong(edge, sizeOf(text, font)))
            paintText(*box, text, font, colourOf(isOnPath));
    }

    void paintPriority(VertexId vertex) {
        if (!overlay_.priorities || !badged_.insert(vertex).second)
            return;
        if (const auto centre = layout_.placeBadge(vertex))
            glyphs_.priority(*centre, snapshot_.priorities()[vertex]);
    }

    static QSizeF sizeOf(const QString& text, const QFont& font) {
        return {textWidth(text, font) + 5, font.pixelSize() + 3.0};
    }

    void paintText(const QRectF& box, const QString& text, const QFont& font,
                   const QColor& colour) {
        const QColor backing = withAlpha(scene_.viewport.isMap ? theme_.land : theme_.card,
                                         scene_.viewport.isMap ? 150 : 205);
        painter_.fillRect(box, backing);
        glyphs_.text(box, text, font, colour);
    }

    QPainter& painter_;
    const Scene& scene_;
    const Overlay& overlay_;
    const Theme& theme_;
    const Snapshot& snapshot_;
    Glyphs glyphs_;
    LabelPlacer insides_{scene_.viewport.area};
    double spacing_;
    LabelLayout layout_{scene_};
    std::vector<VertexId> inView_ = layout_.inView();
    const std::set<VertexId>& pathVertices_ = layout_.pathVertices();
    const std::set<EdgeId>& pathEdges_ = layout_.pathEdges();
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
