#include "core/oracles/registry/build.h"

#include "core/graph/network.h"
#include "core/oracles/registry/builders.h"
#include "core/support/memory_limits.h"
#include "core/support/parallel.h"

#include <chrono>
#include <stdexcept>
#include <utility>

namespace byway {
namespace {

constexpr double kLongestAutomaticRen = 1;
/// No larger graph is built in that time, so its estimate is not even made.
constexpr std::size_t kLargestAutomaticRen = 1000;
/// From this many arcs a vertex, the direct builder was measured to be twice as quick as runs.
constexpr std::size_t kDenseDegree = 12;

/// Checks the options, and fills in those that a Builder relies on.
BuildOptions completed(const Graph& graph, BuildOptions options) {
    if (!options.memoryBudget)
        options.memoryBudget = freeMemory() / 2;
    if (options.builder == Method::Search)
        return options;
    if (options.priorities.empty())
        options.priorities = drawPriorities(options.seed, graph.vertexCount());
    if (options.priorities.size() != graph.vertexCount() ||
        std::ranges::any_of(options.priorities,
                            [](Priority c) { return c < 1 || c > kTopPriority; }))
        throw std::invalid_argument("each vertex needs one priority, from 1 to 16");
    return options;
}

BuildPlan planFor(const Graph& graph, const BuildOptions& options, Method method,
                  BuildPlan::Reason reason) {
    const Builder& builder = builderFor(method);
    // The estimate of a builder that works on demand builds a few parts, which have to fit.
    if (const std::size_t least = builder.leastBytes ? builder.leastBytes(graph) : 0;
        least > *options.memoryBudget)
        return {Method::Search, BuildPlan::Reason::TooLarge, {0, least}, *options.memoryBudget};
    const Estimate estimate = builder.estimate(graph, options);
    if (estimate.isTooFine || estimate.seconds > builder.mostSeconds)
        return {Method::Search,
                estimate.isTooFine ? BuildPlan::Reason::WeightsTooFine : BuildPlan::Reason::TooSlow,
                estimate, *options.memoryBudget};
    if ((!builder.leastBytes && estimate.bytes > *options.memoryBudget) ||
        graph.vertexCount() + graph.zones().size() > builder.mostVertices)
        return {Method::Search, BuildPlan::Reason::TooLarge, estimate, *options.memoryBudget};
    return {method, reason, estimate, *options.memoryBudget};
}

} // namespace

BuildPlan planBuild(const Graph& graph, const BuildOptions& options) {
    using enum BuildPlan::Reason;
    const BuildOptions whole = completed(graph, options);
    const std::size_t budget = *whole.memoryBudget;
    if (options.builder == Method::Search)
        return {Method::Search, Requested, {}, budget};
    if (!Network::fits(graph))
        return {Method::Search, WeightsTooLarge, {}, budget};

    if (options.builder)
        return planFor(graph, whole, *options.builder, Requested);
    if (graph.vertexCount() <= kLargestAutomaticRen) {
        const BuildPlan ren = planFor(graph, whole, Method::Ren, SmallEnough);
        if (ren.method == Method::Ren && ren.estimate.seconds <= kLongestAutomaticRen)
            return ren;
    }
    const auto arcs =
        graph.edgeCount() +
        static_cast<std::size_t>(std::ranges::count(graph.edges(), false, &Edge::directed));
    if (arcs >= kDenseDegree * graph.vertexCount()) {
        const BuildPlan direct = planFor(graph, whole, Method::Direct, TooSlowForRen);
        if (direct.method == Method::Direct)
            return direct;
    }
    return planFor(graph, whole, Method::Runs, TooSlowForRen);
}

Build buildOracle(std::shared_ptr<const Graph> graph, const BuildOptions& options,
                  const Control& control) {
    const auto elapsed = [start = std::chrono::steady_clock::now()] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    };
    const std::shared_ptr<const Graph> subject = std::move(graph);
    const BuildOptions whole = completed(*subject, options);
    Build build{{.memoryBudget = *whole.memoryBudget}, std::nullopt};
    const Control timed{control.stop, [&](const Progress& progress) {
                            const double now = elapsed();
                            build.phaseSeconds[progress.phase] +=
                                now - std::exchange(build.seconds, now);
                            if (control.report)
                                control.report(progress);
                        }};
    try {
        withThreads(options.threads, [&] {
            build.plan = planBuild(*subject, whole);
            if (build.plan.method == Method::Search)
                return;
            const auto [router, products] =
                builderFor(build.plan.method).build(subject, whole, timed);
            build.oracle = Oracle(router);
            build.products = products;
        });
    } catch (const std::bad_alloc&) {
        build.plan.method = Method::Search;
        build.plan.reason = BuildPlan::Reason::AllocationFailed;
    }
    build.seconds = elapsed();
    return build;
}

} // namespace byway
