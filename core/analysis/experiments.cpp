#include "core/analysis/experiments.h"

#include "core/analysis/baselines.h"
#include "core/analysis/benchmark.h"
#include "core/analysis/verify.h"
#include "core/graph/generators.h"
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

RaceResult race(std::size_t side, bool withRen, const Control& control) {
    const auto graph =
        std::make_shared<const Graph>(generate({Family::Grid, side * side, 1, 100}).graph);
    std::vector<SingleFailure> queries;
    const auto answering = [&](auto answer) {
        return secondsTakenBy([&] {
            for (std::size_t i = 0; i < kRaceQueries; ++i) {
                control.throwIfCancelled();
                answer(queries[i % queries.size()]);
            }
        });
    };
    const auto timed = [&](Method builder) {
        const Build build = buildOracle(graph, {.builder = builder}, control);
        if (!build.oracle)
            throw std::bad_alloc();
        queries = onPathQueries(*build.oracle, kRaceQueries, 1);
        return build.seconds + answering([&](const SingleFailure& q) {
                   build.oracle->distance(q.source, q.target, q.failure);
               });
    };

    RaceResult result{graph->vertexCount(),
                      withRen ? std::optional(timed(Method::Ren)) : std::nullopt,
                      timed(Method::Direct)};
    Baselines baselines(*graph);
    result.dijkstra =
        answering([&](const SingleFailure& query) { baselines.bidirectional(query); });
    return result;
}

} // namespace byway
