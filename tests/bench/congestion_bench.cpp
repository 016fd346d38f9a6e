#include "core/graph/links.h"
#include "core/io/request.h"
#include "core/studies/congestion.h"
#include "core/support/threads.h"
#include "tests/bench/subjects.h"

namespace byway::bench {
namespace {

/// Times the intact network, and the mean of some closures that start from its flows, on one
/// thread.
void timeSettling(State& state, const CongestedNetwork& network, double gap) {
    constexpr std::size_t kClosures = 20;
    const Graph& graph = network.intact.graph();
    std::optional<Equilibrium> intact;
    const double seconds = secondsTakenBy([&] {
        intact.emplace(graph, network.roads.edges, network.intact.demands()).settle({gap});
    });
    const std::vector<FailureList> links = singleFailures(graph, true);
    const double closure = secondsTakenBy([&] {
                               for (std::size_t i = 0; i < kClosures; ++i) {
                                   Equilibrium closed = *intact;
                                   closed.change(links[i * links.size() / kClosures]);
                                   closed.settle({gap});
                               }
                           }) /
                           kClosures;
    Baselines baselines(graph);
    const double allPairs =
        secondsTakenBy([&] { ::benchmark::DoNotOptimize(baselines.allPairs()); });
    state.SetIterationTime(seconds);
    state.counters["x_all_pairs"] = seconds / allPairs;
    state.counters["closure_ms"] = 1000 * closure;
    state.counters["closure_x_all_pairs"] = closure / allPairs;
}

void congestion(State& state, const char* name, double gap) {
    const auto path = publicFile(state, name);
    if (!path)
        return;
    io::Request request{*path};
    request.reading.demands = "auto";
    const Snapshot snapshot = request.open().snapshot;
    StudyInput input{snapshot, Traffic(snapshot.data().demands)};
    input.options.set(kCongestion, true);
    for ([[maybe_unused]] auto iteration : state)
        withCongestion(input, {}, [&](const CongestedNetwork& network) {
            withThreads(1, [&] { timeSettling(state, network, gap); });
            return nullptr;
        });
}

constexpr const char* kSiouxFalls = "../networks/tntp-sioux-falls/SiouxFalls_net.tntp";
constexpr const char* kAnaheim = "../networks/tntp-anaheim/Anaheim_net.tntp";
constexpr const char* kWinnipeg = "../networks/tntp-winnipeg/Winnipeg_net.tntp";

BENCHMARK_CAPTURE(congestion, sioux_falls, kSiouxFalls, 1e-8)->Apply(timedOnce);
BENCHMARK_CAPTURE(congestion, anaheim, kAnaheim, 1e-8)->Apply(timedOnce);
BENCHMARK_CAPTURE(congestion, winnipeg, kWinnipeg, 1e-8)->Apply(timedOnce);

} // namespace
} // namespace byway::bench
