#include "core/paper/builders/certificate.h"

#include "core/graph/parallel_vertices.h"

namespace byway {
namespace {

/// Returns an arc into `v` that has not failed and ends a path shorter than `limit`, or else null.
const Neighbour* shorterEntry(const Tables& tables, VertexId u, VertexId v, Fault fault,
                              Length limit) {
    for (const Neighbour& entry : tables.network().inArcs(v)) {
        const auto& [x, arc, weight] = entry;
        if (weight >= limit)
            break;
        if (fault != Fault(arc) && tables.paths().distance(u, x) + weight < limit &&
            tables.distance(u, x, fault) + weight < limit)
            return &entry;
    }
    return nullptr;
}

Certificate certifySource(const Tables& tables, const Provenance& provenance, VertexId u, Length lo,
                          Length hi, const BuildObserver& observer) {
    Certificate result;
    for (const VertexId v : tables.network().vertexIds()) {
        const Length intact = tables.paths().distance(u, v);
        if (intact >= hi || v == u) {
            result.complete &= intact == kInfinite || v == u;
            continue;
        }
        const PairSlots pair = tables.slotsOf(u, v);
        for (Slot slot = pair.begin; slot < pair.end; ++slot) {
            const Length value = intact + tables.excess(slot);
            if (value < lo || provenance.isCut(slot))
                continue;
            const Fault fault = provenance.fault(u, slot);
            if (const Neighbour* entry = shorterEntry(tables, u, v, fault, std::min(value, hi))) {
                ++result.misses;
                if (observer)
                    observer(
                        event::MissFound{{u, v, slot},
                                         fault,
                                         entry->arc,
                                         tables.distance(u, entry->vertex, fault) + entry->weight});
            }
            if (value < hi)
                ++result.settled;
            else if (result.complete)
                result.complete = !shorterEntry(tables, u, v, fault, kInfinite);
        }
    }
    return result;
}

} // namespace

Certificate certify(const Tables& tables, const Provenance& provenance, Length lo, Length hi,
                    const Stage& stage, const BuildObserver& observer) {
    IdVector<VertexId, Certificate> rows(tables.paths().vertexCount());
    forEachSource(rows.size(), stage, observer, [&](VertexId u) {
        rows[u] = certifySource(tables, provenance, u, lo, hi, observer);
    });
    Certificate total;
    for (const Certificate& row : rows) {
        total.misses += row.misses;
        total.settled += row.settled;
        total.complete &= row.complete;
    }
    return total;
}

void discardFrom(Tables& tables, Length lo, const Stage& stage) {
    parallelForVertices(tables.paths().vertexCount(), stage, [&](VertexId u) {
        for (const VertexId v : tables.network().vertexIds()) {
            const PairSlots pair = tables.slotsOf(u, v);
            for (Slot slot = pair.begin; slot < pair.end; ++slot)
                if (tables.paths().distance(u, v) + tables.excess(slot) >= lo)
                    tables.setExcess(slot, kInfinite);
        }
    });
}

} // namespace byway
