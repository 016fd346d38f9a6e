#include "core/measure/experiments.h"

#include "core/measure/verify.h"
#include "core/routing/search.h"

namespace byway {

std::optional<Query> findWrongAnswer(const Oracle& oracle, const Control& control) {
    const Graph& graph = oracle.graph();
    const Search search(graph);
    std::optional<Query> found;
    Length shortest = kInfinite;
    for (const VertexId u : graph.vertexIds()) {
        for (const VertexId x : graph.vertexIds()) {
            control.throwIfCancelled();
            const auto path = oracle.path(u, x);
            if (!path || x == u)
                continue;
            for (const Failure failure : {Failure(x), Failure(path->edges.back())}) {
                const auto truth = search.distancesFrom(u, {failure});
                for (const VertexId v : graph.vertexIds()) {
                    if (truth[v] && *truth[v] < shortest &&
                        oracle.distance(u, v, failure) != truth[v]) {
                        shortest = *truth[v];
                        found = Query{u, v, {failure}};
                    }
                }
            }
        }
        if (found)
            break;
    }
    return found;
}

double wrongShare(const std::shared_ptr<const Graph>& graph, BuildOptions options, double factor,
                  const Control& control) {
    constexpr std::size_t kQueries = 4000;
    options.builder = Method::Ren;
    options.tuning = {options.tuning.baseHops, factor, factor, false, false};
    const std::optional<Oracle> oracle = buildOracle(graph, options, control).oracle;
    if (!oracle)
        throw std::bad_alloc();
    return static_cast<double>(verifySample(*oracle, kQueries, options.seed, control).wrong) /
           kQueries;
}

} // namespace byway
