#include "ui/canvas/drawing.h"

#include "core/model/extent.h"
#include "core/model/streets.h"

#include <QLineF>
#include <QPolygonF>

#include <numeric>

namespace byway::ui {
namespace {

constexpr double kWidestLane = 22;
constexpr double kWidestLaneOnMaps = 6;
constexpr double kEdgeReach = 7;
constexpr double kLeastVertexReach = 7;

QRectF squareAround(QPointF centre, double reach) {
    return {centre - QPointF(reach, reach), centre + QPointF(reach, reach)};
}

} // namespace

Drawing::Drawing(Snapshot snapshot, const Drawing* earlier) : snapshot_(std::move(snapshot)) {
    const GraphData& data = snapshot_.data();
    if (earlier && earlier->snapshot_.data().vertices.isSharedWith(data.vertices)) {
        bounds_ = earlier->bounds_;
        homeBounds_ = earlier->homeBounds_;
        isInPlace_ = earlier->isInPlace_;
    } else {
        measure();
    }
    // Fitting a projection takes long, and only new home positions change it.
    const bool isSameGround = earlier && earlier->homeBounds_ == homeBounds_ &&
                              earlier->snapshot_.data().attributes == data.attributes;
    projection_ = isSameGround           ? earlier->projection_
                  : homeBounds_.isNull() ? std::nullopt
                                         : projectionOf(data);
    hasStreetNames_ = hasStreetNames(data);
    lines_ = data.lines();
    if (isSameGround && earlier->snapshot_.data().edges.isSharedWith(data.edges) &&
        (lines_ && earlier->lines_ ? lines_->isCopyOf(*earlier->lines_)
                                   : lines_ == earlier->lines_))
        lanes_ = earlier->lanes_;
}

void Drawing::measure() {
    Extent drawn;
    Extent homes;
    qsizetype inPlace = 0;
    for (const VertexId vertex : snapshot_.data().vertexIds()) {
        drawn.add(point(vertex));
        if (const auto& home = snapshot_.data().vertex(vertex).home) {
            homes.add(*home);
            inPlace += (*home - point(vertex)).manhattanLength() < kSpacing ? 1 : -1;
        }
    }
    bounds_ = drawn.box();
    homeBounds_ = homes.box();
    isInPlace_ = inPlace > 0;
}

void Drawing::findLines(std::vector<Lane>& lanes) const {
    const GraphData& data = snapshot_.data();
    for (const EdgeId id : data.edgeIds()) {
        const std::span line = lines_->line(index(id));
        const auto& tail = data.vertex(data.edge(id).tail).home;
        const auto& head = data.vertex(data.edge(id).head).home;
        if (line.size() < 3 || !tail || !head)
            continue;
        const auto gap = [&](QPointF vertex, QPointF corner) {
            return lengthOf(projection_->beside(vertex, projection_->toDrawing(corner)) - vertex);
        };
        const double forward = gap(*tail, line.front()) + gap(*head, line.back());
        const double backward = gap(*head, line.front()) + gap(*tail, line.back());
        // A line that ends far from its vertices is in other coordinates than theirs.
        if (!(std::min(forward, backward) < 3 * kSpacing))
            continue;
        Extent own;
        for (const QPointF corner : line)
            own.add(projection_->beside(*tail, projection_->toDrawing(corner)));
        const QRectF ends = QRectF(*tail, *head).normalized();
        lanes[index(id)].line = forward <= backward ? Line::Forward : Line::Backward;
        lanes[index(id)].reach = static_cast<float>(
            std::max({0.0, ends.left() - own.box().left(), ends.top() - own.box().top(),
                      own.box().right() - ends.right(), own.box().bottom() - ends.bottom()}));
    }
}

std::vector<Drawing::Lane> Drawing::assignLanes() const {
    // Each vertex heads a linked list of the edges whose lower end it is, in ascending order.
    constexpr quint32 kNone = std::numeric_limits<quint32>::max();
    const std::span edges = graph().edges();
    std::vector<quint32> firstEdge(graph().vertexCount(), kNone);
    std::vector<quint32> nextEdge(edges.size());
    for (auto e = static_cast<quint32>(edges.size()); e-- > 0;)
        nextEdge[e] = std::exchange(firstEdge[index(std::min(edges[e].tail, edges[e].head))], e);

    // A bundle is the edges between two vertices. Those that lead downwards take its first lanes.
    struct Bundle {
        quint32 size = 0;
        quint32 downward = 0;
        std::array<quint32, 2> nextLane{};
    };
    std::vector<Bundle> bundles(graph().vertexCount());
    std::vector<Lane> lanes(edges.size());
    for (const VertexId lower : graph().vertexIds()) {
        const auto forEachEdge = [&](auto visit) {
            for (quint32 e = firstEdge[index(lower)]; e != kNone; e = nextEdge[e])
                visit(e, bundles[index(std::max(edges[e].tail, edges[e].head))],
                      edges[e].tail == lower);
        };
        forEachEdge([](quint32, Bundle& bundle, bool isUpward) {
            ++bundle.size;
            bundle.downward = bundle.nextLane[1] += isUpward ? 0 : 1;
        });
        forEachEdge([&](quint32 e, Bundle& bundle, bool isUpward) {
            const quint32 position = bundle.nextLane[isUpward ? 1 : 0]++;
            if (bundle.size == 1)
                return;
            const float middle =
                edges[e].tail == edges[e].head ? 0 : static_cast<float>(bundle.size - 1) / 2;
            const float lane = (static_cast<float>(position) - middle) *
                               std::min(1.0F, 3 / std::max(middle, 1.0F));
            lanes[e] = {isUpward ? lane : -lane, position == 0,
                        bundle.downward > 0 && bundle.downward < bundle.size && edges[e].directed};
        });
        forEachEdge([](quint32, Bundle& bundle, bool) { bundle = {}; });
    }
    if (lines_ && projection_)
        findLines(lanes);
    return lanes;
}

bool Drawing::goesRound(EdgeId edge) const {
    const double half = map() ? map()->worldWidth() / 2 : 0;
    return half > 0 && bounds_.width() > half &&
           std::abs(point(graph().edge(edge).tail).x() - point(graph().edge(edge).head).x()) > half;
}

Curve Drawing::curve(EdgeId edge, const Viewport& viewport) const {
    const Edge& ends = graph().edge(edge);
    const QPointF from = viewport.toScreen(point(ends.tail));
    const QPointF to = viewport.toScreen(point(ends.head));
    if (const Line own = laneOf(edge).line; map() && (own != Line::None || goesRound(edge))) {
        const auto line =
            own == Line::None ? std::span<const QPointF>() : lines_->line(index(edge));
        QPolygonF corners{from};
        QPointF last = point(ends.tail);
        for (std::size_t i = 1; i + 1 < line.size(); ++i) {
            last = projection_->beside(
                last, projection_->toDrawing(line[own == Line::Forward ? i : line.size() - 1 - i]));
            // A bend too small to see is left out.
            if (const QPointF corner = viewport.toScreen(last);
                (corner - corners.last()).manhattanLength() > 2)
                corners << corner;
        }
        corners << viewport.toScreen(projection_->beside(last, point(ends.head)));
        const double echo = corners.last().x() - to.x();
        return Curve::along(echo == 0 ? corners : corners.translated(-echo, 0), echo);
    }
    const double lane = map() && laneOf(edge).isTwoWay ? 0 : laneOf(edge).offset;
    if (ends.tail == ends.head)
        return Curve::loop(from, viewport.vertexRadius(), lane);
    return Curve::between(from, to,
                          lane == 0 ? 0
                                    : lane * std::min(map() ? kWidestLaneOnMaps : kWidestLane,
                                                      0.2 * lengthOf(to - from)));
}

std::vector<VertexId> Drawing::verticesIn(const Viewport& viewport,
                                          const QRectF& screenArea) const {
    const QRectF area = viewport.toDrawing(screenArea);
    std::vector<VertexId> inside;
    for (const VertexId vertex : graph().vertexIds()) {
        const QPointF p = point(vertex);
        if (p.x() >= area.left() && p.x() <= area.right() && p.y() >= area.top() &&
            p.y() <= area.bottom())
            inside.push_back(vertex);
    }
    return inside;
}

std::vector<EdgeId> Drawing::edgesNear(const Viewport& viewport, const QRectF& screenArea) const {
    const double bow = std::min(5 * kWidestLane, 20 + 2 * viewport.spacing());
    const QRectF area = viewport.toDrawing(screenArea.adjusted(-bow, -bow, bow, bow));
    std::vector<EdgeId> near;
    for (const EdgeId edge : graph().edgeIds()) {
        const QPointF a = point(graph().edge(edge).tail);
        const QPointF b = point(graph().edge(edge).head);
        const double reach = goesRound(edge) ? map()->worldWidth()
                             : lines_        ? laneOf(edge).reach
                                             : 0;
        if (std::max(a.x(), b.x()) + reach >= area.left() &&
            std::min(a.x(), b.x()) - reach <= area.right() &&
            std::max(a.y(), b.y()) + reach >= area.top() &&
            std::min(a.y(), b.y()) - reach <= area.bottom())
            near.push_back(edge);
    }
    return near;
}

std::vector<Element> Drawing::elementsIn(const Viewport& viewport, const QPolygonF& area) const {
    const auto isInside = [&](QPointF at) { return area.containsPoint(at, Qt::WindingFill); };
    std::vector<Element> inside;
    for (const VertexId vertex : verticesIn(viewport, area.boundingRect()))
        if (isInside(viewport.toScreen(point(vertex))))
            inside.emplace_back(vertex);
    for (const EdgeId edge : edgesNear(viewport, area.boundingRect())) {
        const QPolygonF line = curve(edge, viewport).polyline();
        bool reaches = isInside(line.first());
        for (qsizetype i = 1; i < line.size() && !reaches; ++i)
            for (qsizetype j = 0; j < area.size() && !reaches; ++j)
                reaches = QLineF(line[i - 1], line[i])
                              .intersects({area[j], area[(j + 1) % area.size()]}) ==
                          QLineF::BoundedIntersection;
        if (reaches)
            inside.emplace_back(edge);
    }
    return inside;
}

std::optional<Element> Drawing::elementAt(const Viewport& viewport, QPointF screenPoint) const {
    std::optional<Element> nearest;
    double least = std::max(viewport.vertexRadius() + 2, kLeastVertexReach);
    const auto consider = [&](Element element, double distance) {
        if (distance <= least) {
            least = distance;
            nearest = element;
        }
    };
    for (const VertexId vertex : verticesIn(viewport, squareAround(screenPoint, least)))
        consider(vertex, lengthOf(viewport.toScreen(point(vertex)) - screenPoint));
    if (nearest)
        return nearest;
    least = kEdgeReach;
    for (const EdgeId edge : edgesNear(viewport, squareAround(screenPoint, least)))
        consider(edge, curve(edge, viewport).distanceTo(screenPoint));
    return nearest;
}

} // namespace byway::ui
