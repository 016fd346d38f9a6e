#include "core/oracles/runs/row_cost.h"

#include "core/oracles/hierarchy/costs.h"
#include "core/oracles/runs/run_finder.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <atomic>

namespace byway {

double rowSeconds(const Graph& graph, std::size_t wanted, double mostSeconds,
                  const Control& control) {
    constexpr double kSecondsARun = 50e-9;
    constexpr double kSearchesATree = 5;
    const NormalizedGraph network(graph, NormalizedGraph::Zeros::Kept);
    const std::size_t n = graph.vertexCount();
    const auto rows = std::min<std::size_t>({n, wanted, n < 5000 ? 8U : 2U});
    std::atomic<std::size_t> runs = 0;
    parallelFor(rows, {{control.stop, {}}}, [&](std::size_t i) {
        const auto source = idAt<VertexId>((2 * i + 1) * n / (2 * rows));
        runs += countRuns(SourceTree(network, shortestPathDag(network, source)),
                          mostSeconds * static_cast<double>(rows) / kSecondsARun, control);
    });
    return kSearchesATree * searchSeconds(graph) +
           kSecondsARun * static_cast<double>(runs) /
               static_cast<double>(std::max<std::size_t>(rows, 1));
}

} // namespace byway
