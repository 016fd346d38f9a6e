#include "core/analysis/components.h"
#include "core/analysis/impact.h"
#include "core/graph/derived_graphs.h"
#include "core/routing/search.h"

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

} // namespace

std::vector<VertexId> cutOffBy(const Graph& graph, const FailureList& failures,
                               const Control& control) {
    const std::vector<VertexId> cores = coresLeft(graph, failures);
    const FailureSet failed(failures);
    FailureSet cut;
    for (const Search& search : {Search(graph), Search(reversedGraph(graph))}) {
        for (const VertexId core : cores) {
            const auto before = search.distancesFrom(core, {}, control);
            const auto after = search.distancesFrom(core, failures, control);
            for (const VertexId v : graph.vertexIds())
                if (before[v] && !after[v] && !failed.contains(v))
                    cut.insert(v);
        }
    }
    std::vector<VertexId> listed;
    std::ranges::copy_if(graph.vertexIds(), std::back_inserter(listed),
                         [&](VertexId v) { return cut.contains(v); });
    return listed;
}

} // namespace byway
