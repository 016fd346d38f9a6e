#include "core/analysis/components.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>

namespace byway {

std::vector<std::size_t> componentsOf(const Graph& graph, Connection connection) {
    boost::adjacency_list<> arcs(graph.vertexCount());
    for (const Edge& edge : graph.edges()) {
        if (connection == Connection::Strong &&
            (graph.isZone(edge.tail) || graph.isZone(edge.head)))
            continue;
        add_edge(index(edge.tail), index(edge.head), arcs);
        if (!edge.directed || connection == Connection::Weak)
            add_edge(index(edge.head), index(edge.tail), arcs);
    }
    std::vector<std::size_t> components(graph.vertexCount());
    boost::strong_components(arcs, components.data());
    return components;
}

} // namespace byway
