#include "core/paper/builders/build_observer.h"

#include "core/graph/parallel_vertices.h"

namespace byway {

void forEachSource(std::size_t count, const Stage& stage, const BuildObserver& observer,
                   const std::function<void(VertexId)>& body) {
    if (!observer)
        return parallelForVertices(count, stage, body);
    for (const VertexId source : firstIds<VertexId>(count)) {
        stage.control.throwIfCancelled();
        body(source);
    }
    if (stage.control.report)
        stage.control.report({stage.phase, stage.level, stage.to});
}

void reportLayout(const Tables& tables, const Provenance& provenance,
                  const BuildObserver& observer) {
    const auto vertices = tables.network().vertexIds();
    for (const VertexId u : vertices)
        if (tables.network().original(u) == u)
            observer(event::TreeFound{u});
    for (const VertexId u : vertices)
        if (tables.network().original(u) == u)
            observer(event::PriorityDrawn{u});
    for (const VertexId u : vertices) {
        for (const VertexId v : vertices) {
            if (v == u || !tables.paths().node(u, v).isReachable())
                continue;
            observer(event::KeysFound{u, v});
            const PairSlots pair = tables.slotsOf(u, v);
            for (Slot slot = pair.begin; slot < pair.end; ++slot)
                if (provenance.isCut(slot))
                    observer(event::CutFound{{u, v, slot}});
        }
    }
}

} // namespace byway
