#pragma once

#include "core/analysis/harm.h"
#include "tests/core/graphs.h"

namespace byway::test {

/// Counts the harm of `failures` by two searches from each source.
inline Harm harmBySearch(const Graph& graph, const Demands& demands,
                         const std::vector<Failure>& failures, const Graph* slowed = nullptr) {
    const Search search(graph);
    const Search changed(slowed ? *slowed : graph);
    const FailureSet failed(failures);
    Harm harm;
    for (const VertexId u : graph.vertexIds()) {
        const auto before = search.distancesFrom(u, {});
        const auto after = changed.distancesFrom(u, failures);
        IdVector<VertexId, Volume> volumes(graph.vertexCount());
        demands.forEachFrom(u, graph.vertexCount(),
                            [&](VertexId v, Volume volume) { volumes[v] = volume; });
        for (const VertexId v : graph.vertexIds()) {
            if (!before[v] || after[v] == before[v] || failed.contains(u) || failed.contains(v))
                continue;
            harm.pairsCut += after[v] ? 0 : 1;
            harm.demandCut += after[v] ? 0 : volumes[v];
            harm.addedDistance += after[v].value_or(*before[v]) - *before[v];
            harm.addedTravel += Total{volumes[v]} * (after[v].value_or(*before[v]) - *before[v]);
            if (volumes[v] > 0)
                harm.noteWorst({u, v, *before[v], after[v]});
        }
    }
    return harm;
}

inline auto figuresOf(const Harm& harm) {
    return std::tuple(harm.pairsCut, harm.addedDistance, harm.demandCut, harm.addedTravel,
                      harm.worst);
}

/// Seeds take turns between the two kinds of graph, and between demands and all pairs.
inline std::pair<std::shared_ptr<const Graph>, Demands> trafficCase(Seed seed) {
    const auto graph = seed % 2 == 0 ? awkwardGraph(seed / 2) : chainedGraph(seed / 2);
    return {graph, seed % 7 < 4 ? randomDemands(*graph, seed) : Demands()};
}

} // namespace byway::test
