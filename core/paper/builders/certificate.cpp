#include "core/paper/builders/certificate.h"

#include "core/graph/parallel_vertices.h"

namespace byway {
namespace {

/// Returns whether an arc into `v` that has not failed ends a path shorter than `limit`.
bool isBeaten(const Tables& tables, VertexId u, VertexId v, Fault fault, Length limit) {
    for (const auto& [x, arc, weight] : tables.network().inArcs(v)) {
        if (weight >= limit)
            break;
        if (fault != Fault(arc) && tables.paths().distance(u, x) + weight < limit &&
            tables.distance(u, x, fault) + weight < limit)
            return true;
    }
    return false;
}

Certificate certifySource(const Tables& tables, const Provenance& provenance, VertexId u, Length lo,
                          Length hi) {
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
            if (isBeaten(tables, u, v, fault, std::min(value, hi)))
                ++result.misses;
            if (value < hi)
                ++result.settled;
            else if (result.complete)
                result.complete = !isBeaten(tables, u, v, fault, kInfinite);
        }
    }
    return result;
}

} // namespace

Certificate certify(const Tables& tables, const Provenance& provenance, Length lo, Length hi,
                    const Stage& stage) {
    IdVector<VertexId, Certificate> rows(tables.paths().vertexCount());
    parallelForVertices(rows.size(), stage, [&](VertexId u) {
        rows[u] = certifySource(tables, provenance, u, lo, hi);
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
