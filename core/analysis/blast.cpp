#include "core/analysis/blast.h"

#include "core/graph/parallel_vertices.h"

#include <mutex>

namespace byway {

Blast blastRadius(const Solver& solver, VertexId source, const std::vector<Failure>& failures) {
    Query query{source, source, failures};
    Blast blast{solver.methodFor(query), {}, {}};
    if (blast.answeredBy == Method::Search)
        return {Method::Search, solver.search().distancesFrom(source, {}),
                solver.search().distancesFrom(source, failures)};
    for (const VertexId target : solver.graph().vertexIds()) {
        query.target = target;
        blast.before.push_back(solver.oracle()->distance(source, target));
        blast.after.push_back(solver.distance(query));
    }
    return blast;
}

StretchCounts stretchOverAllPairs(const Solver& solver, const std::vector<Failure>& failures,
                                  const Control& control) {
    StretchCounts counts;
    std::mutex counting;
    const Query failed{{}, {}, failures};
    parallelForVertices(
        solver.graph().vertexCount(), {control, Phase::Ranking}, [&](VertexId source) {
            if (failed.fails(source))
                return;
            const Blast blast = blastRadius(solver, source, failures);
            const std::scoped_lock lock(counting);
            for (const VertexId target : solver.graph().vertexIds()) {
                const Distance before = blast.before[target];
                const Distance after = blast.after[target];
                if (!before || target == source || failed.fails(target))
                    continue;
                const auto* range = std::ranges::find_if(StretchCounts::kBounds, [&](int percent) {
                    return after && Total{*after - *before} * 100 <= Total{*before} * percent;
                });
                ++(after ? counts.pairs.at(
                               static_cast<std::size_t>(range - StretchCounts::kBounds.data()))
                         : counts.cut);
            }
        });
    return counts;
}

} // namespace byway
