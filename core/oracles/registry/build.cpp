#include "core/oracles/registry/build.h"

#include "core/graph/derived_graphs.h"
#include "core/oracles/registry/builders.h"
#include "core/oracles/registry/plan.h"
#include "core/support/threads.h"

#include <chrono>
#include <utility>

namespace byway {

BuildPlan planBuild(const Graph& graph, const BuildOptions& options) {
    return planBuildFor(graph, {options});
}

Build buildOracle(std::shared_ptr<const Graph> graph, const BuildOptions& options,
                  const Control& control) {
    return buildOracleFor(std::move(graph), {options}, control);
}

BuildPlan planBuildFor(const Graph& graph, const OracleRequest& request) {
    return chooseBuilder(graph, completedOptions(borrowed(graph), request), {});
}

Build buildOracleFor(std::shared_ptr<const Graph> graph, const OracleRequest& request,
                     const Control& control) {
    const auto elapsed = [start = std::chrono::steady_clock::now()] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    };
    const std::shared_ptr<const Graph> subject = std::move(graph);
    const OracleRequest whole = completedOptions(subject, request);
    Build build{{.memoryBudget = *whole.memoryBudget}, std::nullopt};
    const Control timed{control.stop, [&](const Progress& progress) {
                            const double now = elapsed();
                            build.phaseSeconds[progress.phase] +=
                                now - std::exchange(build.seconds, now);
                            if (control.report)
                                control.report(progress);
                        }};
    try {
        withThreads(request.threads, [&] {
            build.plan = chooseBuilder(*subject, whole, timed);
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
