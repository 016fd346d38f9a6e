#include "core/model/roads.h"

#include "core/model/streets.h"

namespace byway {

Roads::Roads(const Snapshot& snapshot, const LinkIndex& links, const DemandList& demands)
    : ofLink(links.count()) {
    const Graph& graph = snapshot.graph();
    IdVector<VertexId, std::vector<LinkId>> around(graph.vertexCount());
    for (const LinkId id : firstIds<LinkId>(links.count()))
        for (const VertexId end : {links[id].a, links[id].b})
            around[end].push_back(id);
    FailureSet hasDemand;
    for (const Demand& demand : demands.entries)
        for (const VertexId end : {demand.source, demand.target})
            hasDemand.insert(end);
    const auto nameOf = [&](LinkId id) { return snapshot.data().name(links[id].firstEdge()); };
    const auto isBend = [&](VertexId v) {
        return around[v].size() == 2 && !graph.isZone(v) && !hasDemand.contains(v) &&
               nameOf(around[v][0]) == nameOf(around[v][1]);
    };

    IdVector<LinkId, bool> isTaken(links.count());
    for (const LinkId first : firstIds<LinkId>(links.count())) {
        if (isTaken[first])
            continue;
        Road road{links[first].a, links[first].b};
        const auto take = [&](LinkId id) {
            isTaken[id] = true;
            ofLink[id] = idAt<RoadId>(all.size());
            road.edges.insert(road.edges.end(), links[id].edges.begin(), links[id].edges.end());
            ++road.segmentCount;
        };
        take(first);
        for (VertexId* end : {&road.a, &road.b}) {
            while (isBend(*end) && !(isTaken[around[*end][0]] && isTaken[around[*end][1]])) {
                const LinkId next = around[*end][isTaken[around[*end][0]] ? 1 : 0];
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
