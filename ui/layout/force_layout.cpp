#include "ui/layout/force_layout.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/fruchterman_reingold.hpp>
#include <boost/graph/topology.hpp>

namespace byway::ui {

Points forceLayout(const GraphData& data, const Control& control) {
    constexpr int kRounds = 300;
    const auto n = static_cast<std::size_t>(data.vertices.size());
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> graph(n);
    const auto neighbours = neighbourLists(data);
    for (const VertexId a : data.vertexIds())
        for (const VertexId b : neighbours[a])
            if (a < b)
                boost::add_edge(index(a), index(b), graph);

    // The frame is roomy, and the springs short, or vertices pile up along its walls.
    const double side = 3 * kSpacing * std::sqrt(static_cast<double>(n));
    const boost::rectangle_topology<> frame(0, 0, side, side);
    std::vector<boost::rectangle_topology<>::point_type> places(n);
    Random random(data.settings.seed);
    for (auto& place : places)
        for (const std::size_t axis : {0U, 1U})
            place[axis] = side * (0.4 + 0.2 * random.fraction());

    int round = 0;
    const auto cooling = [&] {
        control.throwIfCancelled();
        return side / 20 * std::pow(1 - double(round++) / kRounds, 2);
    };
    const auto repulsion = [&](auto, auto, double k, double distance, const auto&) {
        control.throwIfCancelled();
        return k * k / distance / 27;
    };
    boost::fruchterman_reingold_force_directed_layout(
        graph, places.data(), frame, boost::cooling(cooling).repulsive_force(repulsion));

    Points points;
    for (const auto& place : places)
        points << QPointF(place[0], place[1]);
    return points;
}

} // namespace byway::ui
