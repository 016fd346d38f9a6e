#include "core/analysis/equilibrium/loaded_arcs.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace byway::assignment {

Topology::Topology(const Graph& given) : graph(given), firstOut(given.vertexCount() + 1) {
    for (const EdgeId id : graph.edgeIds()) {
        const Edge& edge = graph.edge(id);
        arcs.push_back({edge.tail, edge.head, id, false});
        if (!edge.directed)
            arcs.push_back({edge.head, edge.tail, id, true});
    }
    for (const VertexId vertex : graph.vertexIds())
        isZone.push_back(graph.isZone(vertex) ? 1 : 0);
    std::ranges::stable_sort(arcs, {}, &Ends::tail);
    for (const Ends& arc : arcs)
        ++firstOut[index(arc.tail) + 1];
    std::partial_sum(firstOut.begin(), firstOut.end(), firstOut.begin());
}

LoadedArcs::LoadedArcs(const Graph& graph)
    : topology_(std::make_shared<const Topology>(graph)), delays_(topology_->arcs.size()),
      states_(topology_->arcs.size()) {}

void LoadedArcs::setDelays(const VolumeDelays& delays) {
    const auto isUsable = [](const VolumeDelay& edge) {
        return edge.capacity > 0 && edge.freeFlowTime >= 0 && edge.b >= 0 && edge.power >= 0 &&
               std::isfinite(edge.freeFlowTime + edge.capacity + edge.b + edge.power);
    };
    if (delays.size() != topology_->graph.edgeCount() || !std::ranges::all_of(delays, isUsable))
        throw std::invalid_argument("each edge needs a capacity above 0, and a free-flow time, a b "
                                    "and a power of 0 or more");
    for (const Arc arc : ids()) {
        delays_[arc] = delays[topology_->arcs[arc].edge];
        setLoad(arc, states_[arc].load);
    }
}

void LoadedArcs::search(VertexId origin, std::vector<VertexId>& order, RouteTree& tree) const {
    const Topology& network = *topology_;
    const auto isLater = [](const auto& a, const auto& b) { return a.first > b.first; };
    const auto scan = [&](VertexId tail) {
        const double reached = tree.time[tail];
        for (auto i = network.firstOut[index(tail)]; i < network.firstOut[index(tail) + 1]; ++i) {
            const Arc arc{i};
            const VertexId head = network.arcs[arc].head;
            if (const double next = reached + states_[arc].time; next < tree.time[head]) {
                tree.time[head] = next;
                tree.parent[head] = arc;
                if (tree.skipsHeap[head] == 0) {
                    tree.heap.emplace_back(next, head);
                    std::ranges::push_heap(tree.heap, isLater);
                }
            }
        }
    };
    tree.time.assign(network.graph.vertexCount(), kNever);
    tree.parent.resize(network.graph.vertexCount());
    tree.skipsHeap = network.isZone;
    for (const VertexId vertex : order)
        tree.skipsHeap[vertex] = 1;
    tree.time[origin] = 0;
    scan(origin);
    for (const VertexId vertex : order) {
        tree.skipsHeap[vertex] = 0;
        scan(vertex);
    }

    const bool learnsOrder = order.empty();
    std::size_t corrected = 0;
    while (!tree.heap.empty()) {
        std::ranges::pop_heap(tree.heap, isLater);
        const auto [reached, vertex] = tree.heap.back();
        tree.heap.pop_back();
        if (reached > tree.time[vertex])
            continue;
        scan(vertex);
        if (learnsOrder)
            order.push_back(vertex);
        else
            ++corrected;
    }
    if (corrected > order.size() / 4)
        order.clear();
}

} // namespace byway::assignment
