#include "core/paper/tables/provenance.h"

#include "core/graph/parallel_vertices.h"

namespace byway {

Provenance::Provenance(const Tables& tables, const Stage& stage)
    : paths_(&tables.paths()), entries_(tables.keyIndex().slotCount()) {
    parallelForVertices(paths_->vertexCount(), stage, [&](VertexId u) {
        // In preorder, the latest vertex at each depth is on the path to the current one.
        std::vector<Small> path(paths_->vertexCount());
        const auto assign = [&](Slot slot, Role role, unsigned position) {
            entries_[slot] = {0, path[position], role, 0};
        };
        for (const VertexId v : preorder(paths_->outTree(u))) {
            const unsigned hops = paths_->node(u, v).hops;
            path[hops] = toSmall(index(v));
            if (v == u)
                continue;
            const PairSlots pair = tables.slotsOf(u, v);
            for (unsigned i = 1; i <= pair.prefix; ++i)
                assign(pair.afterSource(i), Role::Vertex, i);
            for (std::size_t i = 0; i + 1 < pair.keys.size(); ++i) {
                assign(pair.key(i), Role::Vertex, pair.keys[i].position);
                assign(pair.segment(i), Role::Segment, pair.keys[i].position);
            }
            for (unsigned i = 1; i <= pair.suffix; ++i)
                assign(pair.beforeTarget(i), Role::Vertex, hops - i);
            assign(pair.lastArc(), Role::LastArc, hops);
        }
    });
}

Fault Provenance::fault(VertexId u, Slot slot) const {
    const VertexId vertex{entries_[slot].vertex};
    if (entries_[slot].role == Role::LastArc)
        return paths_->lastArc(u, vertex);
    return vertex;
}

Witness Provenance::witness(Slot slot) const {
    const Entry& entry = entries_[slot];
    switch (entry.witnessKind) {
    case 0:
        return SampleId{entry.witness};
    case 1:
        return VertexId{entry.witness};
    default:
        return ArcId{entry.witness};
    }
}

void Provenance::setWitness(Slot slot, Witness witness) {
    entries_[slot].witnessKind = static_cast<std::uint8_t>(witness.index());
    entries_[slot].witness = std::visit([](auto id) { return index(id); }, witness);
}

} // namespace byway
