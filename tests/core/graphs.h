#pragma once

#include "core/analysis/demands.h"
#include "core/oracles/registry/build.h"
#include "core/paper/builders/table_oracle.h"
#include "core/routing/search.h"

namespace byway::test {

constexpr VertexId vertex(int number) {
    return idAt<VertexId>(number);
}

struct ArcSpec {
    int tail;
    int head;
    Length weight;
};
std::shared_ptr<const Graph> digraph(std::size_t vertexCount, std::initializer_list<ArcSpec> arcs);

/// Returns a small graph with long paths and many ties. From seed to seed it is directed,
/// undirected or mixed; with loops, parallel edges, unreachable pairs, zones, zero weights or huge
/// ones.
std::shared_ptr<const Graph> awkwardGraph(Seed seed);
/// Returns the same without zones or zeros, so that its network has the graph's vertices and
/// lengths.
std::shared_ptr<const Graph> plainGraph(Seed seed);

/// Returns an awkward graph whose edges are stretched into chains, mostly two-way, with dead ends.
std::shared_ptr<const Graph> chainedGraph(Seed seed);

/// Returns demands between about a third of the pairs.
Demands randomDemands(const Graph& graph, Seed seed);

Oracle oracleFor(std::shared_ptr<const Graph> graph, Method builder, Seed seed = 1,
                 Priorities priorities = {});

} // namespace byway::test
