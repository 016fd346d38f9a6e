#include "ui/canvas/drawing.h"

#include <QPolygonF>

#include <numeric>

namespace byway::ui {
namespace {

constexpr double kWidestLane = 22;
constexpr double kEdgeReach = 7;
constexpr double kLeastVertexReach = 7;

QRectF inDrawing(const Viewport& viewport, const QRectF& area) {
    return {viewport.toDrawing(area.topLeft()), viewport.toDrawing(area.bottomRight())};
}

QRectF squareAround(QPointF centre, double reach) {
    return {centre - QPointF(reach, reach), centre + QPointF(reach, reach)};
}

} // namespace

Drawing::Drawing(Snapshot snapshot, const Drawing* earlier) : snapshot_(std::move(snapshot)) {
    const GraphData& data = snapshot_.data();
    if (earlier && earlier->snapshot_.data().vertices.isSharedWith(data.vertices)) {
        bounds_ = earlier->bounds_;
    } else if (!data.vertices.isEmpty()) {
        QPointF least = point(VertexId{0});
        QPointF most = least;
        for (const VertexId vertex : data.vertexIds()) {
            const QPointF at = point(vertex);
            least = {std::min(least.x(), at.x()), std::min(least.y(), at.y())};
            most = {std::max(most.x(), at.x()), std::max(most.y(), at.y())};
        }
        bounds_ = {least, most};
    }
    if (earlier && earlier->snapshot_.data().edges.isSharedWith(data.edges))
        lanes_ = earlier->lanes_;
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
            bundle.nextLane[1] += isUpward ? 0 : 1;
        });
        forEachEdge([&](quint32 e, Bundle& bundle, bool isUpward) {
            const quint32 position = bundle.nextLane[isUpward ? 1 : 0]++;
            if (bundle.size == 1)
                return;
            const float middle =
                edges[e].tail == edges[e].head ? 0 : static_cast<float>(bundle.size - 1) / 2;
            const float lane = (static_cast<float>(position) - middle) *
                               std::min(1.0F, 3 / std::max(middle, 1.0F));
            lanes[e] = {isUpward ? lane : -lane, position == 0};
        });
        forEachEdge([](quint32, Bundle& bundle, bool) { bundle = {}; });
    }
    return lanes;
}

Curve Drawing::curve(EdgeId edge, const Viewport& viewport) const {
    const Edge& ends = graph().edge(edge);
    const QPointF from = viewport.toScreen(point(ends.tail));
    const QPointF to = viewport.toScreen(point(ends.head));
    const double lane = laneOf(edge).offset;
    if (ends.tail == ends.head)
        return Curve::loop(from, viewport.vertexRadius(), lane);
    return Curve::between(from, to,
                          lane == 0 ? 0 : lane * std::min(kWidestLane, 0.2 * lengthOf(to - from)));
}

std::vector<VertexId> Drawing::verticesIn(const Viewport& viewport,
                                          const QRectF& screenArea) const {
    const QRectF area = inDrawing(viewport, screenArea);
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
    const QRectF area = inDrawing(viewport, screenArea.adjusted(-bow, -bow, bow, bow));
    std::vector<EdgeId> near;
    for (const EdgeId edge : graph().edgeIds()) {
        const QPointF a = point(graph().edge(edge).tail);
        const QPointF b = point(graph().edge(edge).head);
        if (std::max(a.x(), b.x()) >= area.left() && std::min(a.x(), b.x()) <= area.right() &&
            std::max(a.y(), b.y()) >= area.top() && std::min(a.y(), b.y()) <= area.bottom())
            near.push_back(edge);
    }
    return near;
}

std::optional<Failure> Drawing::elementAt(const Viewport& viewport, QPointF screenPoint) const {
    std::optional<Failure> nearest;
    double least = std::max(viewport.vertexRadius() + 2, kLeastVertexReach);
    const auto consider = [&](Failure element, double distance) {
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
