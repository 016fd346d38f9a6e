#include "core/paths/dijkstra.h"

#include <limits>
#include <queue>

namespace byway {

SourceDag shortestPathDag(const Network& network, VertexId source) {
    const std::size_t n = network.vertexCount();
    SourceDag dag;
    dag.distance.assign(n, kInfinite);
    dag.order.reserve(n);
    dag.lastArc.resize(n);
    dag.tied.resize(n);
    dag.bottleneck.resize(n);

    using Entry = std::pair<Length, VertexId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    dag.distance[source] = 0;
    dag.bottleneck[source] = ArcId{std::numeric_limits<std::uint32_t>::max()};
    queue.emplace(0, source);
    while (!queue.empty()) {
        const auto [distance, tail] = queue.top();
        queue.pop();
        if (distance > dag.distance[tail])
            continue;
        dag.order.push_back(tail);
        for (const auto& [head, arc, weight] : network.outArcs(tail)) {
            const Length reach = distance + weight;
            if (reach > dag.distance[head])
                continue;
            const ArcId bottleneck = std::min(dag.bottleneck[tail], arc);
            if (reach < dag.distance[head]) {
                dag.distance[head] = reach;
                dag.lastArc[head] = arc;
                dag.tied[head] = 0;
                dag.bottleneck[head] = bottleneck;
                queue.emplace(reach, head);
            } else {
                dag.tied[head] = 1;
                dag.bottleneck[head] = std::max(dag.bottleneck[head], bottleneck);
            }
        }
    }
    return dag;
}

} // namespace byway
