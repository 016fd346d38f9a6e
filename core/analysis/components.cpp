#include "core/analysis/components.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace byway {

std::vector<std::size_t> componentsOf(const Graph& graph, Connection connection) {
    std::vector<std::pair<std::size_t, std::size_t>> ends;
    for (const Edge& edge : graph.edges()) {
        if (connection == Connection::Strong &&
            (graph.isZone(edge.tail) || graph.isZone(edge.head)))
            continue;
        ends.emplace_back(index(edge.tail), index(edge.head));
        if (!edge.directed || connection == Connection::Weak)
            ends.emplace_back(index(edge.head), index(edge.tail));
    }
    const boost::compressed_sparse_row_graph<> arcs(boost::edges_are_unsorted_multi_pass,
                                                    ends.begin(), ends.end(), graph.vertexCount());
    std::vector<std::size_t> components(graph.vertexCount());
    boost::strong_components(arcs, boost::make_iterator_property_map(
                                       components.begin(), get(boost::vertex_index, arcs)));
    return components;
}

} // namespace byway
