#include "core/analysis/access.h"

#include "core/graph/derived_graphs.h"
#include "core/graph/normalized_graph.h"
#include "core/paper/paths/min_heap.h"

namespace byway {

IdVector<VertexId, std::optional<NearestSite>> nearestSites(const Graph& graph,
                                                            std::span<const VertexId> sites,
                                                            std::span<const Failure> failures,
                                                            const Control& control) {
    checkIdsIn(graph, failures);
    checkIdsIn(graph, std::vector<Failure>(sites.begin(), sites.end()));
    const FailureSet failed(failures);
    const NormalizedGraph network(graphWithout(graph, failures), NormalizedGraph::Zeros::Kept);
    // With these at the start, sites compare by their own distances, and not the reweighted ones.
    const auto potential = [&](VertexId v) { return graph.ownLength(0, VertexId{0}, v); };

    IdVector<VertexId, NearestSite> best(network.vertexCount(), {{}, kInfinite});
    MinHeap<VertexId> open;
    const auto offer = [&](VertexId vertex, NearestSite way) {
        if (std::pair(way.distance, way.site) >=
            std::pair(best[vertex].distance, best[vertex].site))
            return;
        best[vertex] = way;
        open.push(way.distance, vertex);
    };
    for (const VertexId site : sites)
        if (!failed.contains(site))
            offer(network.arrival(site), {site, potential(site)});
    while (!open.empty()) {
        control.throwIfCancelled();
        if (const auto [distance, at] = open.pop(); distance == best[at].distance)
            for (const Neighbour& before : network.inArcs(at))
                offer(before.vertex, {best[at].site, distance + before.weight});
    }

    IdVector<VertexId, std::optional<NearestSite>> nearest(graph.vertexCount());
    for (const VertexId v : graph.vertexIds())
        if (best[v].distance < kInfinite)
            nearest[v] = {best[v].site, best[v].distance - potential(v)};
    // No search leaves a zone's arrival, and a site serves itself before any that is as near.
    for (const VertexId site : sites)
        if (!failed.contains(site) && (!nearest[site] || nearest[site]->distance >= 0))
            nearest[site] = {site, 0};
    return nearest;
}

} // namespace byway
