#include "core/builders/build.h"

#include "core/builders/direct_builder.h"
#include "core/builders/ren_builder.h"
#include "core/builders/size_estimator.h"
#include "core/oracle/parts.h"
#include "core/paths/truncated_all_pairs.h"
#include "core/support/parallel.h"

#include <chrono>
#include <stdexcept>
#include <utility>

namespace byway {
namespace {

constexpr double kLongestAutomaticRen = 1;

Priorities prioritiesFor(const Graph& graph, const BuildOptions& options) {
    if (options.priorities.empty())
        return drawPriorities(options.seed, graph.vertexCount());
    if (options.priorities.size() != graph.vertexCount() ||
        std::ranges::any_of(options.priorities,
                            [](Priority c) { return c < 1 || c > kTopPriority; }))
        throw std::invalid_argument("each vertex needs one priority, from 1 to 16");
    return options.priorities;
}

void fill(Build& build, std::shared_ptr<const Graph> graph, const BuildOptions& options,
          const Control& control) {
    const Stage whole{control};
    const Priorities priorities = prioritiesFor(*graph, options);
    const bool isRen = build.plan.method == Method::Ren;
    const Multiplier multiplier(options.products, control);
    const double pathsShare = isRen ? 0.02 : 0.25;
    auto parts = std::make_shared<OracleParts>(
        std::move(graph), priorities, options.seed, options.tuning,
        whole.part(Phase::ShortestPaths, 0, pathsShare),
        isRen && options.products != Products::Auto ? &multiplier : nullptr);
    const Stage rest = whole.part(Phase::Filling, pathsShare, 1);
    if (isRen) {
        parts->ladder = buildLadder(parts->tables, parts->plan, multiplier, rest);
        build.products = {options.products,
                          routineFor(parts->network, parts->plan.baseRadius(), options.products),
                          multiplier.fellBack()};
    } else {
        fillDirectly(parts->tables, parts->priorities, rest);
    }
    build.oracle = Oracle(std::move(parts));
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
    const LadderPlan ladder(network, options.seed, options.tuning);
    const SizeEstimator estimator(
        network, networkPriorities(network, prioritiesFor(graph, options)), ladder.baseRadius());
    const Estimate ren = estimator.ren(ladder.samplesPerKind(), options.products);
    const bool suitsRen = ren.seconds <= kLongestAutomaticRen && ren.bytes <= budget;
    const Method method = options.builder.value_or(suitsRen ? Method::Ren : Method::Direct);
    const Estimate estimate = method == Method::Ren ? ren : estimator.direct();
    if (estimate.bytes > budget || network.vertexCount() > kMostOracleVertices)
        return {Method::Search, TooLarge, estimate, budget};
    return {method,
            options.builder ? Requested
            : suitsRen      ? SmallEnough
                            : TooSlowForRen,
            estimate, budget};
}

Build buildOracle(std::shared_ptr<const Graph> graph, const BuildOptions& options,
                  const Control& control) {
    const auto elapsed = [start = std::chrono::steady_clock::now()] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    };
    Build build{planBuild(*graph, options), std::nullopt};
    if (build.plan.method == Method::Search)
        return build;
    const Control timed{control.stop, [&](const Progress& progress) {
                            const double now = elapsed();
                            build.phaseSeconds[progress.phase] +=
                                now - std::exchange(build.seconds, now);
                            if (control.report)
                                control.report(progress);
                        }};
    try {
        withThreads(options.threads, [&] { fill(build, std::move(graph), options, timed); });
    } catch (const std::bad_alloc&) {
        build.plan.method = Method::Search;
        build.plan.reason = BuildPlan::Reason::AllocationFailed;
    }
    build.seconds = elapsed();
    return build;
}

} // namespace byway
