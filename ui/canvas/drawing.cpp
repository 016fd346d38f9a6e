#include "ui/canvas/drawing.h"

#include "ui/layout/layout.h"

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
    QPolygonF points(data.vertices.size());
    for (const VertexId vertex : data.vertexIds()) {
        const auto& position = data.vertex(vertex).position;
        points[index(vertex)] = position ? *position : provisionalPosition(vertex);
    }
    bounds_ = points.boundingRect();
    points_.assign(points.cbegin(), points.cend());
    if (earlier && earlier->snapshot_.data().edges.isSharedWith(data.edges))
        lanes_ = earlier->lanes_;
    else
        assignLanes();
}

void Drawing::assignLanes() {
    // Group the edges by their lower end with a counting sort, then each group by its upper end.
    const auto lower = [&](EdgeId e) {
        return index(std::min(graph().edge(e).tail, graph().edge(e).head));
    };
    const auto upper = [&](EdgeId e) {
        return std::max(graph().edge(e).tail, graph().edge(e).head);
    };
    std::vector<std::ptrdiff_t> start(graph().vertexCount() + 2);
    for (const EdgeId edge : graph().edgeIds())
        ++start[lower(edge) + 2];
    std::partial_sum(start.begin(), start.end(), start.begin());
    std::vector<EdgeId> order(graph().edgeCount());
    for (const EdgeId edge : graph().edgeIds())
        order[start[lower(edge) + 1]++] = edge;

    lanes_.resize(order.size());
    const auto isUpward = [&](EdgeId e) { return graph().edge(e).head == upper(e); };
    for (std::size_t v = 0; v < graph().vertexCount(); ++v) {
        const auto end = order.begin() + start[v + 1];
        std::ranges::sort(order.begin() + start[v], end, {},
                          [&](EdgeId e) { return std::tuple(upper(e), isUpward(e), e); });
        for (auto first = order.begin() + start[v]; first != end;) {
            const auto last =
                std::find_if(first, end, [&](EdgeId e) { return upper(e) != upper(*first); });
            const bool areLoops = index(upper(*first)) == v;
            const float middle = areLoops ? 0 : static_cast<float>(last - first - 1) / 2;
            const float squeeze = std::min(1.0F, 3 / std::max(middle, 1.0F));
            for (auto edge = first; edge != last; ++edge) {
                const float lane = (static_cast<float>(edge - first) - middle) * squeeze;
                lanes_[*edge] = {isUpward(*edge) ? lane : -lane, edge == first};
            }
            first = last;
        }
    }
}

Curve Drawing::curve(EdgeId edge, const Viewport& viewport) const {
    const Edge& ends = graph().edge(edge);
    const QPointF from = viewport.toScreen(points_[ends.tail]);
    const QPointF to = viewport.toScreen(points_[ends.head]);
    const double lane = lanes_[edge].offset;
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
        const QPointF p = points_[vertex];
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
        const QPointF a = points_[graph().edge(edge).tail];
        const QPointF b = points_[graph().edge(edge).head];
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
        consider(vertex, lengthOf(viewport.toScreen(points_[vertex]) - screenPoint));
    if (nearest)
        return nearest;
    least = kEdgeReach;
    for (const EdgeId edge : edgesNear(viewport, squareAround(screenPoint, least)))
        consider(edge, curve(edge, viewport).distanceTo(screenPoint));
    return nearest;
}

} // namespace byway::ui
