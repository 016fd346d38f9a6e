#include "core/analysis/access.h"
#include "core/analysis/damage.h"
#include "core/analysis/link_pairs.h"
#include "core/analysis/load.h"
#include "core/analysis/repair_order.h"
#include "core/graph/links.h"
#include "core/model/candidates.h"
#include "core/support/parallel.h"
#include "tests/bench/subjects.h"

namespace byway::bench {
namespace {

/// Times `work` on two threads, beside `count` calls of `plainly`, which are scaled up from a few.
void compare(State& state, const std::function<void()>& work, std::size_t count,
             const std::function<void(std::size_t)>& plainly) {
    const std::size_t tried = std::min<std::size_t>(count, 16);
    for ([[maybe_unused]] auto iteration : state) {
        withThreads(2, [&] {
            const double seconds = secondsTakenBy(work);
            const double plain =
                secondsTakenBy([&] {
                    parallelFor(tried, {}, [&](std::size_t i) { plainly(i * count / tried); });
                }) *
                static_cast<double>(count) / static_cast<double>(tried);
            state.SetIterationTime(seconds);
            state.counters["plain_s"] = plain;
            state.counters["x_faster"] = plain / seconds;
        });
    }
}

void searchFromAll(const Search& search, const Graph& graph, const FailureList& failures) {
    for (const VertexId source : graph.vertexIds())
        ::benchmark::DoNotOptimize(search.distancesFrom(source, failures));
}

/// The plain way searches from every source, for each pair of links.
void pairs(State& state, const Subject& subject) {
    const auto graph = graphOf(state, subject);
    if (!graph)
        return;
    const std::vector<FailureList> links = singleFailures(*graph, true);
    const Search search(*graph);
    compare(
        state, [&] { worstLinkPairs(*graph, 100); }, links.size() * (links.size() - 1) / 2,
        [&](std::size_t i) {
            searchFromAll(search, *graph,
                          {links[i % links.size()].front(), links[i / links.size()].front()});
        });
}

/// The plain way searches from every source, for each group of three links.
void groups(State& state, const Subject& subject) {
    const auto graph = graphOf(state, subject);
    if (!graph)
        return;
    std::vector<FailureList> sets(graph->edgeCount() / 3 + 1);
    for (const EdgeId edge : graph->edgeIds())
        sets[index(edge) / 3].emplace_back(edge);
    const Search search(*graph);
    compare(
        state, [&] { harmOfSets(*graph, sets); }, sets.size(),
        [&](std::size_t i) { searchFromAll(search, *graph, sets[i]); });
}

/// The plain way routes all the demands, for each failure.
void worstLoad(State& state, const Subject& subject) {
    const auto graph = graphOf(state, subject);
    if (!graph)
        return;
    compare(
        state, [&] { routeDemands(*graph, {}, {.worst = LoadOptions::Worst::OverEdges}); },
        graph->edgeCount(), [&](std::size_t i) { routeDemands(*graph, {}, {{idAt<EdgeId>(i)}}); });
}

/// The plain way adds each candidate, and searches from every source under each failure.
void advise(State& state, const char* name, std::size_t most) {
    const auto path = publicFile(state, name);
    if (!path)
        return;
    const Snapshot snapshot = io::importFile(*path).snapshot;
    const Graph& graph = snapshot.graph();
    const Candidates candidates = withLengths(snapshot, nearPairs(snapshot, most, {}), {});
    compare(
        state,
        [&] { adviseLinks(graph, buildOracle(snapshot.scaled().graph).oracle, candidates.links); },
        candidates.links.size(),
        [&](std::size_t i) {
            std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
            edges.push_back(
                {candidates.links[i].a, candidates.links[i].b, candidates.links[i].length, false});
            const Search search(Graph(graph.vertexCount(), edges));
            for (const EdgeId edge : graph.edgeIds())
                searchFromAll(search, graph, {edge});
        });
}

std::vector<FailureList> someLinks(const Graph& graph, std::size_t count) {
    std::vector<FailureList> links = singleFailures(graph, true);
    Random(1).shuffle(links);
    links.resize(count);
    return links;
}

/// The plain way searches from every source, for each subset of ten closed links.
void repair(State& state, const Subject& subject) {
    const auto graph = graphOf(state, subject);
    if (!graph)
        return;
    const std::vector<FailureList> closed = someLinks(*graph, 10);
    const Search search(*graph);
    compare(
        state, [&] { orderRepairs(*graph, closed); }, std::size_t{1} << closed.size(),
        [&](std::size_t i) { searchFromAll(search, *graph, closed[i % closed.size()]); });
}

/// The plain way searches from every vertex to ten sites.
void nearest(State& state, const Subject& subject) {
    const auto graph = graphOf(state, subject);
    if (!graph)
        return;
    std::vector<VertexId> sites(graph->vertexIds().begin(), graph->vertexIds().end());
    Random(1).shuffle(sites);
    sites.resize(10);
    const Search search(*graph);
    compare(
        state, [&] { ::benchmark::DoNotOptimize(nearestSites(*graph, sites)); },
        graph->vertexCount(),
        [&](std::size_t i) {
            ::benchmark::DoNotOptimize(search.distancesFrom(idAt<VertexId>(i), {}));
        });
}

BENCHMARK_CAPTURE(repair, plan_germany50, "json/germany50.json")->Apply(timedOnce);
BENCHMARK_CAPTURE(nearest, plan_sydney, kSydney)->Apply(timedOnce);
BENCHMARK_CAPTURE(pairs, plan_germany50, "json/germany50.json")->Apply(timedOnce);
BENCHMARK_CAPTURE(pairs, plan_cogentco, "gml/Cogentco.gml")->Apply(timedOnce);
BENCHMARK_CAPTURE(groups, plan_kdl, "graphml/Kdl.graphml")->Apply(timedOnce);
BENCHMARK_CAPTURE(worstLoad, plan_rf6461, "repetita/rf6461_real_hard.graph")->Apply(timedOnce);
BENCHMARK_CAPTURE(advise, plan_germany50, "json/germany50.json", 1137)->Apply(timedOnce);
BENCHMARK_CAPTURE(advise, plan_cogentco, "gml/Cogentco.gml", 500)->Apply(timedOnce);

} // namespace
} // namespace byway::bench
