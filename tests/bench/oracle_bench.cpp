#include "core/analysis/damage.h"
#include "core/support/parallel.h"
#include "tests/bench/subjects.h"

#include <thread>

namespace byway::bench {
namespace {

/// Reports the median of three builds, over the median of three runs of all-pairs taken between
/// them.
void build(State& state, Method builder, const Subject& subject) {
    const auto graph = graphOf(state, subject);
    for ([[maybe_unused]] auto iteration : state) {
        Baselines baselines(*graph);
        std::array<double, 3> builds{};
        std::array<double, 3> searches{};
        const auto n = static_cast<double>(graph->vertexCount());
        for (std::size_t i = 0; i < builds.size(); ++i) {
            const Build built = buildOracle(graph, onTwoThreads(builder));
            builds.at(i) = built.seconds;
            searches.at(i) =
                secondsTakenBy([&] { ::benchmark::DoNotOptimize(baselines.allPairs()); });
            state.counters["bytes_a_pair"] =
                static_cast<double>(built.oracle.value().bytes()) / (n * n);
        }
        std::ranges::sort(builds);
        std::ranges::sort(searches);
        state.SetIterationTime(builds[1]);
        state.counters["x_all_pairs"] = builds[1] / searches[1];
        state.counters["ns_per_nm"] =
            1e9 * builds[1] / (n * static_cast<double>(graph->edgeCount()));
    }
}

void query(State& state, Method builder, const Subject& subject) {
    const auto graph = graphOf(state, subject);
    for ([[maybe_unused]] auto iteration : state) {
        const Build built = buildOracle(graph, onTwoThreads(builder));
        const Benchmark timed = benchmark(*built.oracle, 100'000, 1);
        state.SetIterationTime(built.seconds);
        state.counters["query_ns"] = timed.queryNanoseconds;
        state.counters["search_ns"] = timed.bestSearchNanoseconds();
        state.counters["x_single"] = timed.bestSearchNanoseconds() / timed.queryNanoseconds;
        state.counters["x_batch"] = timed.bestSearchNanoseconds() / timed.batchQueryNanoseconds;
        state.counters["break_even"] = timed.breakEven(built.seconds).value_or(0);
    }
}

void sweep(State& state, const Subject& subject) {
    const auto graph = graphOf(state, subject);
    for ([[maybe_unused]] auto iteration : state) {
        Baselines baselines(*graph);
        const double seconds =
            secondsTakenBy([&] { withThreads(2, [&] { findWeakPoints(*graph); }); });
        state.SetIterationTime(seconds);
        state.counters["x_all_pairs"] =
            seconds / secondsTakenBy([&] { ::benchmark::DoNotOptimize(baselines.allPairs()); });
    }
}

/// Measures the longest wait for a build to stop, over cancellations spread across it.
void cancel(State& state, Method builder, const Subject& subject) {
    const auto graph = graphOf(state, subject);
    for ([[maybe_unused]] auto iteration : state) {
        const double whole = buildOracle(graph, onTwoThreads(builder)).seconds;
        double longest = 0;
        for (const double share : {0.02, 0.1, 0.25, 0.5, 0.75, 0.9}) {
            std::jthread worker([&](const std::stop_token& stop) {
                try {
                    buildOracle(graph, onTwoThreads(builder), {stop, {}});
                } catch (const Cancelled&) {
                    return;
                }
            });
            std::this_thread::sleep_for(std::chrono::duration<double>(share * whole));
            longest = std::max(longest, secondsTakenBy([&] { worker = {}; }));
        }
        state.SetIterationTime(longest);
    }
}

constexpr const char* kRome = "dimacs/rome99.gr";

BENCHMARK_CAPTURE(build, direct_grid32, Method::Direct, grid(32))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, direct_sparse1000, Method::Direct, sparse(1000))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, direct_dense500, Method::Direct, dense(500))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, direct_rome, Method::Direct, kRome)->Apply(timedOnce);
BENCHMARK_CAPTURE(build, growth_grid22, Method::Direct, grid(22))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, growth_grid71, Method::Direct, grid(71))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, growth_sparse500, Method::Direct, sparse(500))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, growth_sparse5000, Method::Direct, sparse(5000))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, ren_grid7, Method::Ren, grid(7))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, ren_grid16, Method::Ren, grid(16))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, ren_grid24, Method::Ren, grid(24))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, ren_dense500, Method::Ren, dense(500))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, ren_cogentco, Method::Ren, "gml/Cogentco.gml")->Apply(timedOnce);
BENCHMARK_CAPTURE(build, ren_piedmont, Method::Ren, "graphml/osmnx_piedmont.graphml")
    ->Apply(timedOnce);
BENCHMARK_CAPTURE(build, runs_grid32, Method::Runs, grid(32))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, runs_sparse1000, Method::Runs, sparse(1000))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, runs_dense500, Method::Runs, dense(500))->Apply(timedOnce);
BENCHMARK_CAPTURE(build, runs_rome, Method::Runs, kRome)->Apply(timedOnce);
BENCHMARK_CAPTURE(build, runs_ring2000, Method::Runs, Ring{2000})->Apply(timedOnce);
BENCHMARK_CAPTURE(build, runs_kdl, Method::Runs, "graphml/Kdl.graphml")->Apply(timedOnce);
BENCHMARK_CAPTURE(query, direct_grid32, Method::Direct, grid(32))->Apply(timedOnce);
BENCHMARK_CAPTURE(query, runs_grid32, Method::Runs, grid(32))->Apply(timedOnce);
BENCHMARK_CAPTURE(query, runs_sparse1000, Method::Runs, sparse(1000))->Apply(timedOnce);
BENCHMARK_CAPTURE(query, runs_rome, Method::Runs, kRome)->Apply(timedOnce);
BENCHMARK_CAPTURE(sweep, roads5000, GeneratorOptions{Family::Geometric, 5000, 1, 100})
    ->Apply(timedOnce);
BENCHMARK_CAPTURE(sweep, rome, kRome)->Apply(timedOnce);
BENCHMARK_CAPTURE(cancel, runs_rome, Method::Runs, kRome)->Apply(timedOnce);
BENCHMARK_CAPTURE(sweep, kdl, "graphml/Kdl.graphml")->Apply(timedOnce);
BENCHMARK_CAPTURE(sweep, chicago, "tntp/ChicagoSketch_net.tntp")->Apply(timedOnce);
BENCHMARK_CAPTURE(cancel, direct_rome, Method::Direct, kRome)->Apply(timedOnce);
BENCHMARK_CAPTURE(cancel, ren_grid24, Method::Ren, grid(24))->Apply(timedOnce);

} // namespace
} // namespace byway::bench
