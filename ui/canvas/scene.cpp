#include "ui/canvas/scene.h"

namespace byway::ui {

std::array<QPointF, 4> Scene::clearestCorners(VertexId vertex, QPointF usual) const {
    const auto& directions = arrowheads.get([this] {
        constexpr std::size_t kMostEdges = 600;
        std::multimap<VertexId, QPointF> found;
        const std::vector<EdgeId> edges = drawing.edgesNear(viewport, viewport.area);
        for (const EdgeId edge : edges) {
            if (edges.size() <= kMostEdges && drawing.hasArrowhead(edge)) {
                const Curve curve = drawing.curve(edge, viewport);
                found.emplace(drawing.graph().edge(edge).head, unit(curve.pullTo - curve.to));
            }
        }
        return found;
    });
    std::array corners{usual, QPointF(-usual.x(), usual.y()), QPointF(usual.x(), -usual.y()),
                       -usual};
    std::ranges::stable_sort(corners, {}, [&](QPointF corner) {
        // An arrowhead more than about 35 degrees away is in the clear.
        double nearness = 0.82;
        for (auto [each, end] = directions.equal_range(vertex); each != end; ++each)
            nearness = std::max(nearness, QPointF::dotProduct(unit(corner), each->second));
        return nearness;
    });
    return corners;
}

} // namespace byway::ui
