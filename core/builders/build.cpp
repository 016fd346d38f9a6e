#include "core/builders/build.h"

#include "core/builders/ren_builder.h"
#include "core/oracle/parts.h"
#include "core/support/parallel.h"

#include <chrono>
#include <stdexcept>

namespace byway {
namespace {

constexpr double kLongestAutomaticSeconds = 20;

Priorities prioritiesFor(const Graph& graph, const BuildOptions& options) {
    if (options.priorities.empty())
        return drawPriorities(options.seed, graph.vertexCount());
    if (options.priorities.size() != graph.vertexCount() ||
        std::ranges::any_of(options.priorities,
                            [](Priority c) { return c < 1 || c > kTopPriority; }))
        throw std::invalid_argument("each vertex needs one priority, from 1 to 16");
    return options.priorities;
}

Oracle fill(std::shared_ptr<const Graph> graph, const BuildOptions& options,
            const Control& control) {
    const Stage whole{control};
    const Priorities priorities = prioritiesFor(*graph, options);
    auto parts = std::make_shared<OracleParts>(std::move(graph), priorities,
                                               whole.part(Phase::ShortestPaths, 0, 0.02));
    parts->ladder = climbLadder(parts->tables, LadderPlan(parts->network, options.seed),
                                whole.part(Phase::Filling, 0.02, 1));
    return Oracle(std::move(parts));
}

} // namespace

BuildPlan planBuild(const Graph& graph, const BuildOptions& options) {
    using enum BuildPlan::Reason;
    const std::size_t budget = options.memoryBudget ? *options.memoryBudget : freeMemory() / 2;
    if (options.builder == Method::Search)
        return {Method::Search, Requested, {}, budget};
    if (!Network::fits(graph))
        return {Method::Search, WeightsTooLarge, {}, budget};

    const Network network(graph);
    const LadderPlan ladder(network, options.seed);
    const Census census(network, networkPriorities(network, prioritiesFor(graph, options)),
                        ladder.baseRadius());
    const Estimate ren = census.ren(ladder.samplesPerKind());
    if (ren.bytes > budget || network.vertexCount() > kMostOracleVertices)
        return {Method::Search, TooLarge, ren, budget};
    if (options.builder)
        return {Method::Ren, Requested, ren, budget};
    if (ren.seconds > kLongestAutomaticSeconds)
        return {Method::Search, TooSlow, ren, budget};
    return {Method::Ren, SmallEnough, ren, budget};
}

Build buildOracle(std::shared_ptr<const Graph> graph, const BuildOptions& options,
                  const Control& control) {
    const auto start = std::chrono::steady_clock::now();
    Build build{planBuild(*graph, options), std::nullopt};
    if (build.plan.method == Method::Search)
        return build;
    try {
        withThreads(options.threads,
                    [&] { build.oracle = fill(std::move(graph), options, control); });
    } catch (const std::bad_alloc&) {
        build.plan.method = Method::Search;
        build.plan.reason = BuildPlan::Reason::AllocationFailed;
    }
    build.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    return build;
}

} // namespace byway
