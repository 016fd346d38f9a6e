#pragma once

#include "core/graph/element.h"
#include "core/graph/graph.h"

namespace byway {

/// Every edge between two different vertices, in either direction. A loop is part of no link.
struct Link {
    /// These are the tail and the head of the first edge.
    VertexId a{};
    VertexId b{};
    ElementSet edges;

    /// The results of <byway.h> name a link by this.
    EdgeId firstEdge() const { return std::get<EdgeId>(edges.front()); }
    bool operator==(const Link&) const = default;
};

/// Links are numbered in the order of their first edges.
enum class LinkId : std::uint32_t {};

class LinkIndex {
public:
    explicit LinkIndex(const Graph& graph);

    std::size_t count() const { return links_.size(); }
    const IdVector<LinkId, Link>& all() const { return links_; }
    const Link& operator[](LinkId id) const { return links_[id]; }

    /// Returns nothing for a loop.
    std::optional<LinkId> find(EdgeId edge) const { return ids_[edge]; }
    const Link& linkOf(EdgeId edge) const { return links_[ids_[edge].value()]; }

private:
    IdVector<LinkId, Link> links_;
    IdVector<EdgeId, std::optional<LinkId>> ids_;
};

/// Lists each edge by itself, or each link as its edges.
std::vector<std::vector<Failure>> singleFailures(const Graph& graph, bool byLink);

} // namespace byway
