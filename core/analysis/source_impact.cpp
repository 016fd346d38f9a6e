#include "core/analysis/source_impact.h"

#include "core/graph/parallel_vertices.h"

#include <mutex>

namespace byway {

SourceImpact impactFromSource(const Solver& solver, VertexId source,
                              const std::vector<Failure>& failures, const Control& control) {
    return {solver.methodFor({source, source, failures}), solver.distancesFrom(source, {}, control),
            solver.distancesFrom(source, failures, control)};
}

StretchCounts stretchOverAllPairs(const Solver& solver, const std::vector<Failure>& failures,
                                  const Control& control) {
    StretchCounts counts;
    std::mutex counting;
    const FailureSet failed(failures);
    parallelForVertices(
        solver.graph().vertexCount(), {control, Phase::Ranking}, [&](VertexId source) {
            if (failed.contains(source))
                return;
            const SourceImpact impact = impactFromSource(solver, source, failures, control);
            const std::scoped_lock lock(counting);
            for (const VertexId target : solver.graph().vertexIds()) {
                const Distance before = impact.before[target];
                const Distance after = impact.after[target];
                if (!before || target == source || failed.contains(target))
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
