#include "core/oracles/family/rooted_paths.h"

#include "core/paper/paths/min_heap.h"

namespace byway {

RootedPaths::RootedPaths(const ShortestPaths& paths, VertexId root, Way way)
    : paths_(paths), root_(root), way_(way), arcs_(paths.vertexCount()) {
    if (way == Way::Into)
        arcs_ = paths.inTree(root);
    for (const VertexId v : paths.network().vertexIds()) {
        if (v == root || paths.distance(endsOf(v).first, endsOf(v).second) >= kInfinite)
            continue;
        members_.push_back(v);
        if (way == Way::OutOf)
            arcs_[v] = paths.lastArc(root, v);
    }
}

VertexId RootedPaths::parent(VertexId v) const {
    const Arc& arc = paths_.network().arc(arcAbove(v));
    return way_ == Way::OutOf ? arc.tail : arc.head;
}

std::vector<VertexId> RootedPaths::below(Fault fault) const {
    std::vector<VertexId> found;
    std::ranges::copy_if(members_, std::back_inserter(found), [&](VertexId v) {
        return Fault(v) != fault && paths_.contains(endsOf(v).first, endsOf(v).second, fault);
    });
    return found;
}

IdVector<VertexId, Length> RootedPaths::distancesWithout(std::span<const Fault> faults) const {
    const NormalizedGraph& network = paths_.network();
    IdVector<VertexId, Length> distance(network.vertexCount(), kInfinite);
    std::optional<ArcId> closed;
    // A failed vertex seems to have been reached already, so no arc ever leads to it.
    for (const Fault fault : faults) {
        if (const auto* vertex = std::get_if<VertexId>(&fault))
            distance[*vertex] = 0;
        else
            closed = std::get<ArcId>(fault);
    }
    MinHeap<VertexId> queue;
    queue.push(distance[root_] = 0, root_);
    while (!queue.empty()) {
        const auto [reach, v] = queue.pop();
        if (reach > distance[v])
            continue;
        for (const auto& [next, arc, weight] :
             way_ == Way::OutOf ? network.outArcs(v) : network.inArcs(v))
            if (arc != closed && reach + weight < distance[next])
                queue.push(distance[next] = reach + weight, next);
    }
    return distance;
}

} // namespace byway
