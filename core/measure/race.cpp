#include "core/measure/race.h"

#include "core/measure/baselines.h"
#include "core/measure/benchmark.h"
#include "core/measure/verify.h"
#include "core/oracles/registry/builders.h"

namespace byway {
namespace {

/// Goes round the queries for a twentieth of a second.
double nanosecondsAQuery(std::span<const SingleFailure> queries, const Control& control,
                         auto answer) {
    double seconds = 0;
    std::size_t asked = 0;
    for (std::size_t batch = 8; seconds < 0.05 && !queries.empty(); batch *= 2) {
        control.throwIfCancelled();
        seconds += secondsTakenBy([&] {
            for (const std::size_t last = asked + batch; asked < last; ++asked)
                answer(queries[asked % queries.size()]);
        });
    }
    return 1e9 * seconds / static_cast<double>(std::max<std::size_t>(asked, 1));
}

} // namespace

RaceRound race(const std::shared_ptr<const Graph>& graph, BuildOptions options,
               const Control& control) {
    constexpr std::size_t kTimed = 5000;
    constexpr std::size_t kChecked = 300;
    RaceRound round{graph->vertexCount()};
    for (const Builder& builder : builders()) {
        round.entries.push_back({builder.method, false});
        if (builder.method == Method::GrandoniWilliams)
            round.entries.push_back({builder.method, true});
    }
    options.priorities.clear();
    std::vector<SingleFailure> queries;
    for (RaceEntry& entry : round.entries) {
        options.builder = entry.builder;
        options.fast = entry.isFast;
        entry.plan = planBuild(*graph, options);
        if (entry.plan.method != Method::Search && entry.plan.estimate.seconds > kLongestRaceBuild)
            entry.plan = {Method::Search, BuildPlan::Reason::TooSlow, entry.plan.estimate};
        else if (entry.plan.method != Method::Search &&
                 entry.plan.estimate.bytes > entry.plan.memoryBudget)
            entry.plan = {Method::Search, BuildPlan::Reason::TooLarge, entry.plan.estimate,
                          entry.plan.memoryBudget};
        if (entry.plan.method == Method::Search)
            continue;
        const Build build = buildOracle(graph, options, control);
        entry.plan = build.plan;
        if (!build.oracle)
            continue;
        if (queries.empty() && graph->vertexCount() > 0)
            queries = onPathQueries(*build.oracle, kTimed, options.seed);
        entry.buildSeconds = build.seconds;
        entry.bytes = build.oracle->bytes();
        entry.queryNanoseconds =
            nanosecondsAQuery(queries, control, [&](const SingleFailure& query) {
                build.oracle->distance(query.source, query.target, query.failure);
            });
        const Verification verified = verifySample(*build.oracle, kChecked, options.seed, control);
        entry.checked = verified.queries;
        entry.wrong = verified.wrong;
    }
    if (!queries.empty()) {
        Baselines baselines(*graph);
        round.searchNanoseconds = nanosecondsAQuery(
            queries, control, [&](const SingleFailure& query) { baselines.bidirectional(query); });
    }
    return round;
}

std::vector<std::size_t> raceSizes(std::size_t vertices) {
    constexpr std::size_t kSmallest = 8;
    std::vector<std::size_t> sizes{vertices};
    while (sizes.front() / 2 >= kSmallest)
        sizes.insert(sizes.begin(), sizes.front() / 2);
    return sizes;
}

std::shared_ptr<const Graph> partOf(const std::shared_ptr<const Graph>& graph,
                                    std::size_t vertices) {
    if (vertices >= graph->vertexCount())
        return graph;
    IdVector<VertexId, std::vector<VertexId>> neighbours(graph->vertexCount());
    for (const Edge& edge : graph->edges()) {
        neighbours[edge.tail].push_back(edge.head);
        neighbours[edge.head].push_back(edge.tail);
    }
    IdVector<VertexId, std::optional<VertexId>> number(graph->vertexCount());
    std::vector<VertexId> met;
    const auto meet = [&](VertexId vertex) {
        if (!number[vertex] && met.size() < vertices) {
            number[vertex] = idAt<VertexId>(met.size());
            met.push_back(vertex);
        }
    };
    std::size_t done = 0;
    for (const VertexId start : graph->vertexIds())
        for (meet(start); done < met.size(); ++done)
            std::ranges::for_each(neighbours[met[done]], meet);

    std::vector<Edge> edges;
    for (const Edge& edge : graph->edges())
        if (number[edge.tail] && number[edge.head])
            edges.push_back({*number[edge.tail], *number[edge.head], edge.weight, edge.directed});
    std::vector<VertexId> zones;
    for (const VertexId vertex : met)
        if (graph->isZone(vertex))
            zones.push_back(*number[vertex]);
    return std::make_shared<const Graph>(vertices, std::move(edges), zones);
}

} // namespace byway
