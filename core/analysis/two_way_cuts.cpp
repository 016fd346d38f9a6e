#include "core/analysis/two_way_cuts.h"

namespace byway {
namespace {

/// A zone fails this too, since its arcs leave one vertex of the network and enter another.
bool isTwoWay(const NormalizedGraph& network) {
    IdVector<VertexId, std::optional<VertexId>> leadsTo(network.vertexCount());
    for (const VertexId v : network.vertexIds()) {
        for (const Neighbour& from : network.inArcs(v))
            leadsTo[from.vertex] = v;
        if (std::ranges::any_of(network.outArcs(v),
                                [&](const Neighbour& to) { return leadsTo[to.vertex] != v; }))
            return false;
    }
    return true;
}

/// Hopcroft and Tarjan's search for bridges and cut vertices, with the sizes of their sides.
/// Boost.Graph's biconnected_components does not give those.
class CutCounter {
public:
    CutCounter(const NormalizedGraph& network, const FailureSlots& slots)
        : network_(network), slots_(slots), visits_(network.vertexCount()), cuts_(slots.count()) {}

    std::vector<Harm> count() {
        for (const VertexId root : network_.vertexIds()) {
            if (visits_[root].number != 0)
                continue;
            const std::vector<VertexId> component = search(root);
            for (const VertexId v : component) {
                countVertex(v, std::ssize(component));
                if (v != root && visits_[v].low > visits_[visits_[v].parent].number)
                    countBridge(v, std::ssize(component));
            }
        }
        return std::move(cuts_);
    }

private:
    struct Visit {
        /// Numbers start at 1. `low` is the least that the subtree reaches, but by its own link up.
        Length number = 0;
        Length low = 0;
        Length size = 1;
        VertexId parent{};
        std::size_t nextArc = 0;
        /// These are the subtrees that only this vertex joins to the rest.
        std::vector<VertexId> hanging;
    };

    std::vector<VertexId> search(VertexId root) {
        std::vector<VertexId> found;
        const auto enter = [&](VertexId v, VertexId parent) {
            found.push_back(v);
            visits_[v] = {std::ssize(found), std::ssize(found), 1, parent};
            return v;
        };
        for (VertexId v = enter(root, root);;) {
            Visit& own = visits_[v];
            if (own.nextArc < network_.outArcs(v).size()) {
                const VertexId next = network_.outArcs(v)[own.nextArc++].vertex;
                if (visits_[next].number == 0)
                    v = enter(next, v);
                else if (next != own.parent)
                    own.low = std::min(own.low, visits_[next].number);
                continue;
            }
            if (v == root)
                return found;
            Visit& above = visits_[own.parent];
            above.size += own.size;
            above.low = std::min(above.low, own.low);
            if (own.low >= above.number)
                above.hanging.push_back(v);
            v = own.parent;
        }
    }

    void countVertex(VertexId v, Length component) {
        Length rest = component - 1;
        Length pairs = 0;
        for (const VertexId child : visits_[v].hanging) {
            rest -= visits_[child].size;
            pairs += 2 * visits_[child].size * rest;
        }
        if (pairs == 0)
            return;
        // The lightest arc from one side, and the lightest to another, make a shortest path.
        const Visit& side = visits_[visits_[v].hanging.front()];
        const auto isOnSide = [&](const Neighbour& next) {
            const Length offset = visits_[next.vertex].number - side.number;
            return offset >= 0 && offset < side.size;
        };
        const Neighbour& from = *std::ranges::find_if(network_.inArcs(v), isOnSide);
        const Neighbour& to = *std::ranges::find_if_not(network_.outArcs(v), isOnSide);
        add(index(v), pairs, {from.vertex, to.vertex, from.weight + to.weight});
    }

    void countBridge(VertexId v, Length component) {
        const Length pairs = visits_[v].size * (component - visits_[v].size);
        for (const auto arcs : {network_.outArcs(v), network_.inArcs(v)}) {
            const Arc& arc =
                network_.arc(std::ranges::find(arcs, visits_[v].parent, &Neighbour::vertex)->arc);
            const AffectedPair example{arc.tail, arc.head, arc.weight};
            if (!arc.hasParallel)
                add(slots_.firstEdge + index(arc.edge), pairs, example);
            if (slots_.links)
                add(slots_.firstLink + index(*slots_.links->find(arc.edge)), pairs, example);
        }
    }

    void add(std::size_t slot, Length pairs, const AffectedPair& example) {
        cuts_[slot].add({static_cast<std::uint64_t>(pairs), 0, pairs, 0, example});
    }

    const NormalizedGraph& network_;
    const FailureSlots& slots_;
    IdVector<VertexId, Visit> visits_;
    std::vector<Harm> cuts_;
};

} // namespace

std::optional<std::vector<Harm>> twoWayCuts(const NormalizedGraph& network,
                                            const FailureSlots& slots) {
    return isTwoWay(network) ? std::optional(CutCounter(network, slots).count()) : std::nullopt;
}

} // namespace byway
