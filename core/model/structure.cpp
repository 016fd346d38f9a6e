#include "core/model/structure.h"

#include "core/model/lengths.h"
#include "core/model/removal.h"

#include <boost/pending/disjoint_sets.hpp>

#include <numeric>

namespace byway {
namespace {

/// Calls `visit` with each set of parallel edges, lightest first.
void forEachBundle(const Graph& graph, const std::function<void(std::span<const EdgeId>)>& visit) {
    const auto ends = [&](EdgeId id) {
        const Edge& edge = graph.edge(id);
        const bool swap = !edge.directed && edge.head < edge.tail;
        return std::tuple(swap ? edge.head : edge.tail, swap ? edge.tail : edge.head,
                          edge.directed);
    };
    // A counting sort by the first end leaves only short runs to be compared.
    std::vector<quint32> start(graph.vertexCount() + 2);
    for (const EdgeId id : graph.edgeIds())
        ++start[index(std::get<0>(ends(id))) + 2];
    std::partial_sum(start.begin(), start.end(), start.begin());
    std::vector<EdgeId> order(graph.edgeCount());
    for (const EdgeId id : graph.edgeIds())
        order[start[index(std::get<0>(ends(id))) + 1]++] = id;
    for (std::size_t v = 0; v < graph.vertexCount(); ++v)
        std::ranges::sort(order.begin() + start[v], order.begin() + start[v + 1], {},
                          [&](EdgeId id) { return std::tuple(ends(id), graph.ownWeight(id), id); });
    for (auto first = order.begin(); first != order.end();) {
        const auto last =
            std::find_if(first, order.end(), [&](EdgeId id) { return ends(id) != ends(*first); });
        visit({first, last});
        first = last;
    }
}

} // namespace

Structure structureOf(const Graph& graph) {
    Structure result;
    qsizetype single = 0;
    forEachBundle(graph, [&](std::span<const EdgeId> bundle) {
        const Edge& edge = graph.edge(bundle.front());
        result.parallel += std::ssize(bundle) - 1;
        result.directed += edge.directed ? std::ssize(bundle) : 0;
        if (edge.tail == edge.head)
            result.loops += std::ssize(bundle);
        else if (bundle.size() == 1 || graph.ownWeight(bundle[1]) != graph.ownWeight(bundle[0]))
            ++single;
    });
    result.everyEdgeTwice = single == 0 && result.loops < std::ssize(graph.edges());
    result.zeros =
        std::ranges::count(graph.edgeIds(), 0, [&](EdgeId id) { return graph.ownWeight(id); });
    result.zones = std::ssize(graph.zones());
    return result;
}

bool isAllOneWay(const GraphData& data) {
    std::vector<std::pair<VertexId, VertexId>> arcs;
    for (const EdgeRecord& edge : data.edges) {
        if (!edge.directed)
            return false;
        arcs.emplace_back(edge.tail, edge.head);
    }
    std::ranges::sort(arcs);
    return !arcs.empty() && std::ranges::none_of(arcs, [&](const auto& arc) {
        return arc.first < arc.second &&
               std::ranges::binary_search(arcs, std::pair(arc.second, arc.first));
    });
}

qsizetype countComponents(const GraphData& data) {
    boost::disjoint_sets_with_storage<> components(data.vertices.size());
    for (const EdgeRecord& edge : data.edges)
        components.union_set(index(edge.tail), index(edge.head));
    return std::ranges::count_if(
        data.vertexIds(), [&](VertexId v) { return components.find_set(index(v)) == index(v); });
}

qsizetype mergeParallelEdges(GraphData& data) {
    std::vector<Failure> heavier;
    forEachBundle(*scaleWeights(data).graph, [&](std::span<const EdgeId> bundle) {
        heavier.insert(heavier.end(), bundle.begin() + 1, bundle.end());
    });
    removeElements(data, heavier);
    return std::ssize(heavier);
}

} // namespace byway
