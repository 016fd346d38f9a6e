#include "core/paper/paths/dijkstra.h"

#include "core/graph/tie_breaker.h"
#include "core/paper/paths/min_heap.h"

#include <algorithm>
#include <bit>
#include <limits>

namespace byway {

SourceDag shortestPathDag(const NormalizedGraph& network, VertexId source) {
    const std::size_t n = network.vertexCount();
    SourceDag dag;
    dag.distance.assign(n, kInfinite);
    dag.order.reserve(n);
    dag.lastArc.resize(n);
    dag.tied.resize(n);
    dag.bottleneck.resize(n);

    MinHeap<VertexId> queue;
    // Once every vertex has been reached, an arc that leads past the farthest one is of no use.
    std::size_t unreached = n - 1;
    Length ceiling = kInfinite;
    dag.distance[source] = 0;
    dag.bottleneck[source] = ArcId{std::numeric_limits<std::uint32_t>::max()};
    queue.push(0, source);
    while (!queue.empty()) {
        const auto [distance, tail] = queue.pop();
        if (distance > dag.distance[tail])
            continue;
        dag.order.push_back(tail);
        if (unreached == 0 && std::has_single_bit(dag.order.size()))
            ceiling = std::ranges::max(dag.distance);
        for (const auto& [head, arc, weight] : network.outArcs(tail)) {
            const Length reach = distance + weight;
            if (reach > ceiling)
                break;
            if (reach > dag.distance[head])
                continue;
            const ArcId bottleneck = std::min(dag.bottleneck[tail], arc);
            if (reach < dag.distance[head]) {
                unreached -= dag.distance[head] == kInfinite ? 1 : 0;
                dag.distance[head] = reach;
                dag.lastArc[head] = arc;
                dag.tied[head] = 0;
                dag.bottleneck[head] = bottleneck;
                queue.push(reach, head);
            } else {
                dag.tied[head] = 1;
                dag.bottleneck[head] = std::max(dag.bottleneck[head], bottleneck);
            }
        }
    }
    return dag;
}

void breakTies(const NormalizedGraph& network, SourceDag& dag) {
    if (std::ranges::count(dag.tied, 1) == 0)
        return;
    TieBreaker ties(network.vertexCount(), dag.order.front());
    for (const VertexId v : dag.order | std::views::drop(1)) {
        ArcId& last = dag.lastArc[v];
        for (const auto& [tail, arc, weight] :
             dag.tied[v] ? network.inArcs(v) : std::span<const Neighbour>())
            if (dag.distance[tail] + weight == dag.distance[v] &&
                ties.prefers(tail, network.arc(arc).edge, network.arc(last).tail,
                             network.arc(last).edge))
                last = arc;
        ties.attach(v, network.arc(last).tail, network.arc(last).edge);
    }
}

std::vector<TreeNode> treeOf(const NormalizedGraph& network, const SourceDag& dag) {
    std::vector<TreeNode> tree(network.vertexCount());
    for (const VertexId v : network.vertexIds())
        tree[index(v)].distance = dag.distance[v];
    for (const VertexId v : dag.order | std::views::drop(1))
        tree[index(v)].parent = toSmall(index(network.arc(dag.lastArc[v]).tail));
    numberTree(tree, dag.order.front());
    return tree;
}

} // namespace byway
