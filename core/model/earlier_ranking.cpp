#include "core/model/earlier_ranking.h"

#include <map>

namespace byway {

void EarlierRanking::startOn(const GraphData& data) {
    ids = data.ids;
    edges = data.edges;
    ofVertex.assign(data.vertices.size(), std::nullopt);
    ofEdge.assign(data.edges.size(), std::nullopt);
    ofLink = ofEdge;
}

EarlierRanking EarlierRanking::carriedTo(const GraphData& data) const {
    using Ends = std::pair<VertexId, VertexId>;
    EarlierRanking carried{totals, length, demandOrigin, isOfImport};
    carried.startOn(data);

    const ColumnIndex byId(ids);
    IdVector<VertexId, std::optional<VertexId>> was(data.vertices.size());
    for (const VertexId vertex : data.vertexIds()) {
        if (const auto row = byId.find(ids, data.id(vertex))) {
            was[vertex] = VertexId{*row};
            carried.ofVertex[vertex] = ofVertex[*was[vertex]];
        }
    }
    std::map<Ends, std::optional<Figures>> links;
    for (std::size_t row = 0; const EdgeRecord& edge : edges)
        links[std::minmax(edge.tail, edge.head)] = ofLink.at(row++);
    for (const EdgeId id : data.edgeIds()) {
        const EdgeRecord& edge = data.edge(id);
        if (!was[edge.tail] || !was[edge.head])
            continue;
        const Ends ends = std::minmax(*was[edge.tail], *was[edge.head]);
        if (const auto link = links.find(ends); link != links.end())
            carried.ofLink[id] = link->second;
        // After an undo, a new edge may take the serial of another.
        if (const auto old = std::ranges::lower_bound(edges, edge.serial, {}, &EdgeRecord::serial);
            old != edges.end() && old->serial == edge.serial &&
            ends == Ends(std::minmax(old->tail, old->head)))
            carried.ofEdge[id] = ofEdge.at(old - edges.begin());
    }
    return carried;
}

} // namespace byway
