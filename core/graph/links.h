#pragma once

#include "core/graph/graph.h"
#include "core/graph/query.h"

namespace byway {

/// A link is every edge between two vertices, in either direction. It goes by its first edge.
class LinkIndex {
public:
    explicit LinkIndex(const Graph& graph);

    /// Links are numbered in the order of their first edges.
    std::size_t count() const { return edges_.size(); }
    std::size_t linkOf(EdgeId edge) const { return links_[edge]; }
    EdgeId firstEdge(std::size_t link) const { return std::get<EdgeId>(edges_[link].front()); }
    const std::vector<Failure>& edgesOf(std::size_t link) const { return edges_[link]; }

private:
    IdVector<EdgeId, std::uint32_t> links_;
    std::vector<std::vector<Failure>> edges_;
};

/// Lists each edge by itself, or each link as its edges.
std::vector<std::vector<Failure>> singleFailures(const Graph& graph, bool byLink);

} // namespace byway
