#include "core/analysis/components.h"
#include "core/analysis/impact.h"
#include "core/graph/derived_graphs.h"
#include "core/graph/normalized_graph.h"

#include <map>

namespace byway {
namespace {

/// Returns a vertex of the largest part that is left of each component that holds a failure.
std::vector<VertexId> coresLeft(const Graph& graph, const FailureList& failures) {
    const std::vector<std::size_t> parts =
        componentsOf(graphWithout(graph, failures), Connection::Strong);
    std::vector<std::size_t> sizes(parts.size());
    for (const std::size_t part : parts)
        ++sizes[part];
    const std::vector<std::size_t> components = componentsOf(graph, Connection::Weak);
    std::map<std::size_t, std::optional<VertexId>> cores;
    for (const Failure failure : failures) {
        const auto* edge = std::get_if<EdgeId>(&failure);
        cores[components[edge ? index(graph.edge(*edge).tail) : numberOf(failure)]];
    }
    const FailureSet failed(failures);

    for (const VertexId v : graph.vertexIds()) {
        const auto core = cores.find(components[index(v)]);
        if (core != cores.end() && !failed.contains(v) &&
            (!core->second || sizes[parts[index(v)]] > sizes[parts[index(*core->second)]]))
            core->second = v;
    }
    std::vector<VertexId> found;
    for (const auto& [component, core] : cores)
        if (core)
            found.push_back(*core);
    return found;
}

/// Marks the vertices that `starts` reach without `failed` or, going backwards, that reach them.
IdVector<VertexId, bool> flood(const NormalizedGraph& network, std::span<const VertexId> starts,
                               const FailureSet& failed, bool isBackwards) {
    IdVector<VertexId, bool> isSeen(network.vertexCount());
    IdVector<VertexId, bool> isReached(network.vertexCount());
    std::vector<VertexId> open;
    for (const VertexId start : starts)
        open.push_back(isBackwards ? network.arrival(start) : start);
    while (!open.empty()) {
        const VertexId at = open.back();
        open.pop_back();
        isReached[network.original(at)] = true;
        for (const Neighbour& next : isBackwards ? network.inArcs(at) : network.outArcs(at)) {
            if (!isSeen[next.vertex] && !failed.contains(network.original(next.vertex)) &&
                !failed.contains(network.arc(next.arc).edge)) {
                isSeen[next.vertex] = true;
                open.push_back(next.vertex);
            }
        }
    }
    return isReached;
}

} // namespace

std::vector<VertexId> cutOffBy(const Graph& graph, const FailureList& failures,
                               const Control& control) {
    const std::vector<VertexId> cores = coresLeft(graph, failures);
    const FailureSet failed(failures);
    FailureSet cut;
    const NormalizedGraph network(graph, NormalizedGraph::Zeros::Kept);
    for (const bool isBackwards : {false, true}) {
        control.throwIfCancelled();
        const auto before = flood(network, cores, FailureSet(), isBackwards);
        const auto after = flood(network, cores, failed, isBackwards);
        for (const VertexId v : graph.vertexIds())
            if (before[v] && !after[v] && !failed.contains(v))
                cut.insert(v);
    }
    std::vector<VertexId> listed;
    std::ranges::copy_if(graph.vertexIds(), std::back_inserter(listed),
                         [&](VertexId v) { return cut.contains(v); });
    return listed;
}

} // namespace byway
