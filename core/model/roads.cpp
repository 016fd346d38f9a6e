#include "core/model/roads.h"

#include "core/model/streets.h"

namespace byway {

Roads::Roads(const Snapshot& snapshot, const LinkIndex& links, const DemandList& demands)
    : ofLink(links.count()) {
    const Graph& graph = snapshot.graph();
    // Only a vertex with two links can be a bend, so no more are kept.
    IdVector<VertexId, std::array<LinkId, 2>> around(graph.vertexCount());
    IdVector<VertexId, std::size_t> degree(graph.vertexCount());
    for (const LinkId id : firstIds<LinkId>(links.count()))
        for (const VertexId end : {links[id].a, links[id].b})
            around[end].at(degree[end]++ % 2) = id;
    FailureSet hasDemand;
    for (const Demand& demand : demands.entries)
        for (const VertexId end : {demand.source, demand.target})
            hasDemand.insert(end);
    const auto nameOf = [&](LinkId id) { return snapshot.data().name(links[id].firstEdge()); };
    const bool hasNames = !snapshot.data().edgeNameColumns().isEmpty();
    const auto isBend = [&](VertexId v) {
        return degree[v] == 2 && !graph.isZone(v) && !hasDemand.contains(v) &&
               (!hasNames || nameOf(around[v][0]) == nameOf(around[v][1]));
    };

    IdVector<LinkId, bool> isTaken(links.count());
    for (const LinkId first : firstIds<LinkId>(links.count())) {
        if (isTaken[first])
            continue;
        Road road{links[first].a, links[first].b};
        const auto take = [&](LinkId id) {
            isTaken[id] = true;
            ofLink[id] = idAt<RoadId>(all.size());
            road.segments.push_back(id);
        };
        take(first);
        for (VertexId* end : {&road.a, &road.b}) {
            while (isBend(*end) && !(isTaken[around[*end][0]] && isTaken[around[*end][1]])) {
                const LinkId next = around[*end].at(isTaken[around[*end][0]] ? 1 : 0);
                take(next);
                *end = links[next].a == *end ? links[next].b : links[next].a;
            }
        }
        road.isConnector = graph.isZone(road.a) || graph.isZone(road.b);
        all.push_back(std::move(road));
    }
}

bool hasRoads(const GraphData& data) {
    return data.lines() || hasStreetNames(data) ||
           std::ranges::any_of(data.vertices, &VertexRecord::zone);
}

} // namespace byway
