#include "core/routing/a_star.h"

#include "core/graph/tie_breaker.h"

#include <queue>

namespace byway {

std::optional<Path> aStarPath(const Network& network, const QueryView& query,
                              const std::function<Length(VertexId)>& bound,
                              const Control& control) {
    const FailureSet failed(query.failures);
    const VertexId end = network.arrival(query.source, query.target);
    IdVector<VertexId, Length> toEnd(network.vertexCount(), kInfinite);
    IdVector<VertexId, ArcId> nextArc(network.vertexCount());
    TieBreaker ties(network.vertexCount(), end);
    // Of equal estimates the nearest comes first, so that every tie is seen before it is settled.
    using Entry = std::tuple<Length, Length, VertexId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    toEnd[end] = 0;
    queue.emplace(0, 0, end);
    while (!queue.empty() && std::get<VertexId>(queue.top()) != query.source) {
        const auto [estimate, distance, head] = queue.top();
        queue.pop();
        if (distance > toEnd[head])
            continue;
        control.throwIfCancelled();
        if (head != end)
            ties.attach(head, network.arc(nextArc[head]).head, network.arc(nextArc[head]).edge);
        for (const auto& [tail, arc, weight] : network.inArcs(head)) {
            const EdgeId edge = network.arc(arc).edge;
            if (distance + weight > toEnd[tail] || failed.contains(tail) || failed.contains(edge))
                continue;
            if (distance + weight < toEnd[tail]) {
                toEnd[tail] = distance + weight;
                nextArc[tail] = arc;
                if (const Length rest = bound(tail); rest < kInfinite)
                    queue.emplace(toEnd[tail] + rest, toEnd[tail], tail);
            } else if (const Arc& rival = network.arc(nextArc[tail]);
                       ties.prefers(head, edge, rival.head, rival.edge)) {
                nextArc[tail] = arc;
            }
        }
    }
    if (queue.empty())
        return std::nullopt;
    std::vector<ArcId> arcs;
    for (VertexId at = query.source; at != end; at = network.arc(nextArc[at]).head)
        arcs.push_back(nextArc[at]);
    return network.pathOf(query.source, arcs);
}

} // namespace byway
