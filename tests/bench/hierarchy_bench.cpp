#include "core/analysis/advice.h"
#include "core/analysis/load.h"
#include "core/paper/products/min_plus.h"
#include "core/support/parallel.h"
#include "tests/bench/subjects.h"

namespace byway::bench {
namespace {

constexpr const char* kChicago = "../networks/tntp-chicago-regional/ChicagoRegional_net.tntp";
constexpr const char* kSeattle = "../networks/seattle/edges.csv.gz";

std::shared_ptr<const Graph> roadsOf(State& state, const char* name) {
    const auto path = publicFile(state, name);
    io::ReadOptions reading;
    if (std::string_view(name) == kSeattle)
        reading.directed = false;
    return path ? io::importFile(*path, reading).snapshot.scaled().graph : nullptr;
}

/// Scales up from a few hundred sources.
double allPairsSeconds(const Graph& graph) {
    Baselines baselines(graph);
    const std::size_t step = graph.vertexCount() / 300 + 1;
    return static_cast<double>(step) *
           secondsTakenBy([&] { ::benchmark::DoNotOptimize(baselines.allPairs(step)); });
}

/// Fails the two-hundredth of the vertices that are nearest to the middle one by id.
FailureList district(const Graph& graph) {
    const auto distances = Search(graph).distancesFrom(idAt<VertexId>(graph.vertexCount() / 2), {});
    std::vector<VertexId> nearest(graph.vertexCount() / 200);
    const auto distance = [&](VertexId v) { return distances[v].value_or(kInfinite); };
    std::ranges::partial_sort_copy(graph.vertexIds(), nearest, {}, distance, distance);
    return {nearest.begin(), nearest.end()};
}

/// The time includes ordering the graph.
void impact(State& state, const char* name) {
    const auto graph = roadsOf(state, name);
    if (!graph)
        return;
    const FailureList failures = district(*graph);
    for ([[maybe_unused]] auto iteration : state) {
        const double seconds =
            secondsTakenBy([&] { withThreads(2, [&] { impactOf(*graph, failures); }); });
        state.SetIterationTime(seconds);
        state.counters["all_pairs_s"] = allPairsSeconds(*graph);
        state.counters["x_faster"] = state.counters["all_pairs_s"] / seconds;
    }
}

/// Gives the seconds of one impact on each instruction set, in lanes of 32 bits and then of 64.
void widths(State& state, const char* name) {
    const auto narrow = roadsOf(state, name);
    if (!narrow)
        return;
    std::vector<Edge> edges(narrow->edges().begin(), narrow->edges().end());
    for (Edge& edge : edges)
        edge.weight <<= 24;
    const Graph wide(narrow->vertexCount(), edges, narrow->zones());
    const FailureList failures = district(*narrow);
    const ScenarioOptions options{{}, Method::Hierarchy, Hierarchy(narrow)};
    // This orders the graph, and maps the memory that the timed runs will use.
    scenarioImpact(*narrow, *narrow, failures, options);
    for ([[maybe_unused]] auto iteration : state) {
        state.SetIterationTime(secondsTakenBy([&] {
            forEachVectorTarget([&](const std::string& target) {
                for (const Graph* graph : {narrow.get(), &wide})
                    state.counters[target + (graph == &wide ? "_64" : "_32")] = secondsTakenBy([&] {
                        withThreads(2, [&] { scenarioImpact(*graph, *graph, failures, options); });
                    });
            });
        }));
    }
}

/// Each route has three failures on its shortest path. The time includes building the hierarchy.
void routes(State& state, const char* name) {
    constexpr std::size_t kRoutes = 5000;
    constexpr std::size_t kSearched = 250;
    const auto graph = roadsOf(state, name);
    if (!graph)
        return;
    Random random(1);
    const Hierarchy finder(graph);
    std::vector<Query> queries;
    while (queries.size() < kRoutes) {
        Query query{idAt<VertexId>(random.below(graph->vertexCount())),
                    idAt<VertexId>(random.below(graph->vertexCount())),
                    {}};
        if (const auto path = finder.path(query); path && !path->edges.empty()) {
            for (int i = 0; i < 3; ++i)
                query.failures.emplace_back(path->edges[random.below(path->edges.size())]);
            queries.push_back(query);
        }
    }
    const auto secondsFor = [&](const auto& router, std::size_t count) {
        return secondsTakenBy([&] {
            withThreads(2, [&] {
                parallelFor(count, {}, [&](std::size_t i) { router.path(queries[i]); });
            });
        });
    };
    for ([[maybe_unused]] auto iteration : state) {
        const double seconds = secondsFor(Hierarchy(graph), kRoutes);
        state.SetIterationTime(seconds);
        state.counters["x_search"] =
            secondsFor(Search(*graph), kSearched) * kRoutes / kSearched / seconds;
    }
}

void twoDemands(State& state) {
    const auto graph = graphOf(state, grid(55));
    const Demands demands({{VertexId{0}, VertexId{3024}, 5}, {VertexId{60}, VertexId{2000}, 7}});
    const std::vector<CandidateLink> candidates{{VertexId{100}, VertexId{900}, 50},
                                                {VertexId{1000}, VertexId{2900}, 200},
                                                {VertexId{5}, VertexId{1500}, 100}};
    for ([[maybe_unused]] auto iteration : state) {
        withThreads(2, [&] {
            const double advice =
                secondsTakenBy([&] { adviseLinks(*graph, {}, candidates, {demands}); });
            const double load = secondsTakenBy(
                [&] { routeDemands(*graph, demands, {.worst = LoadOptions::Worst::OverEdges}); });
            const double allPairs = allPairsSeconds(*graph);
            state.SetIterationTime(advice + load);
            state.counters["advise_x_all_pairs"] = advice / allPairs;
            state.counters["load_x_all_pairs"] = load / allPairs;
        });
    }
}

BENCHMARK_CAPTURE(impact, scenario_chicago, kChicago)->Apply(timedOnce);
BENCHMARK_CAPTURE(impact, scenario_sydney, kSydney)->Apply(timedOnce);
BENCHMARK_CAPTURE(impact, scenario_seattle, kSeattle)->Apply(timedOnce);
BENCHMARK_CAPTURE(widths, scenario_sydney, kSydney)->Apply(timedOnce);
BENCHMARK_CAPTURE(routes, scenario_chicago, kChicago)->Apply(timedOnce);
BENCHMARK_CAPTURE(routes, scenario_sydney, kSydney)->Apply(timedOnce);
BENCHMARK_CAPTURE(routes, scenario_seattle, kSeattle)->Apply(timedOnce);
BENCHMARK(twoDemands)->Name("plan_two_demands")->Apply(timedOnce);

} // namespace
} // namespace byway::bench
