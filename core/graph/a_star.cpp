#include "core/graph/a_star.h"

#include <queue>
#include <utility>

namespace byway {

void AStar::restart(VertexId source, VertexId end) {
    for (const auto* touched : {&reached_, &flooded_})
        for (const VertexId v : *touched)
            labels_[v] = {};
    reached_ = {end};
    flooded_ = {source};
    spread_ = 0;
    isKnownToConnect_ = false;
    labels_[end].toEnd = 0;
    labels_[source].isFlooded = true;
    ties_.restartAt(end);
}

/// Takes one step of a breadth-first search from the source. Without it, A* would visit nearly
/// everything before it learnt that the source is shut into a small pocket.
bool AStar::floodFindsCut(const FailureSet& failed) {
    if (isKnownToConnect_)
        return false;
    if (spread_ == flooded_.size())
        return true;
    const VertexId tail = flooded_[spread_++];
    isKnownToConnect_ = labels_[tail].toEnd < kInfinite;
    for (const Neighbour& next : network_->outArcs(tail))
        if (!failed.contains(next.vertex) && !failed.contains(network_->arc(next.arc).edge) &&
            !std::exchange(labels_[next.vertex].isFlooded, true))
            flooded_.push_back(next.vertex);
    return false;
}

std::optional<Path> AStar::path(const QueryView& query,
                                const std::function<Length(VertexId)>& bound,
                                const Control& control) {
    constexpr std::size_t kSettledBetweenFloods = 8;
    const NormalizedGraph& network = *network_;
    const FailureSet failed(query.failures);
    const VertexId end = network.arrival(query.source, query.target);
    restart(query.source, end);
    // Of equal estimates the nearest comes first, so that every tie is seen before it is settled.
    using Entry = std::tuple<Length, Length, VertexId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    queue.emplace(0, 0, end);
    for (std::size_t settled = 0;
         !queue.empty() && std::get<VertexId>(queue.top()) != query.source;) {
        const auto [estimate, distance, head] = queue.top();
        queue.pop();
        if (distance > labels_[head].toEnd)
            continue;
        control.throwIfCancelled();
        if (++settled % kSettledBetweenFloods == 0 && floodFindsCut(failed))
            return std::nullopt;
        if (head != end) {
            const Arc& onward = network.arc(labels_[head].nextArc);
            ties_.attach(head, onward.head, onward.edge);
        }
        for (const auto& [tail, arc, weight] : network.inArcs(head)) {
            Label& label = labels_[tail];
            if (distance + weight > label.toEnd)
                continue;
            const EdgeId edge = network.arc(arc).edge;
            if (failed.contains(tail) || failed.contains(edge))
                continue;
            if (distance + weight < label.toEnd) {
                reached_.push_back(tail);
                label.toEnd = distance + weight;
                label.nextArc = arc;
                if (const Length rest = bound(tail); rest < kInfinite)
                    queue.emplace(label.toEnd + rest, label.toEnd, tail);
            } else if (const Arc& rival = network.arc(label.nextArc);
                       // A tie over a zero that was not lifted could close a loop.
                       weight > 0 && ties_.prefers(head, edge, rival.head, rival.edge)) {
                label.nextArc = arc;
            }
        }
    }
    if (queue.empty())
        return std::nullopt;
    std::vector<ArcId> arcs;
    for (VertexId at = query.source; at != end; at = network.arc(arcs.back()).head)
        arcs.push_back(labels_[at].nextArc);
    return network.pathOf(query.source, arcs);
}

} // namespace byway
