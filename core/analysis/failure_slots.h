#pragma once

#include "core/analysis/source_harm.h"
#include "core/graph/links.h"

namespace byway {

/// Numbers what a sweep ranks: the vertices, then the edges, and then the links, if they are
/// wanted.
struct FailureSlots {
    FailureSlots(const Graph& graph, bool withLinks)
        : firstEdge(graph.vertexCount()), firstLink(firstEdge + graph.edgeCount()),
          links(withLinks ? std::make_optional<LinkIndex>(graph) : std::nullopt) {}

    std::size_t count() const { return firstLink + (links ? links->count() : 0); }

    /// Returns what fails at `slot`. A link goes by its first edge.
    Failure nameOf(std::size_t slot) const {
        return slot < firstEdge   ? Failure(idAt<VertexId>(slot))
               : slot < firstLink ? idAt<EdgeId>(slot - firstEdge)
                                  : (*links)[idAt<LinkId>(slot - firstLink)].firstEdge();
    }
    std::vector<Failure> failuresAt(std::size_t slot) const {
        return slot < firstLink ? std::vector{nameOf(slot)}
                                : (*links)[idAt<LinkId>(slot - firstLink)].edges.list();
    }
    /// Returns the ranges of the links, the vertices and the edges.
    std::array<std::pair<std::size_t, std::size_t>, 3> lists() const {
        return {{{firstLink, count()}, {0, firstEdge}, {firstEdge, firstLink}}};
    }

    /// Calls `visit(kind, slot)` for each failure at one rank of `tree`.
    void forEachAt(const SourceTree& tree, Rank rank, auto visit) const {
        const SourceTree::Node& node = tree[rank];
        const EdgeId edge = tree.network().arc(node.arc).edge;
        if (node.end > rank + 1)
            visit(FailureKind::Vertex, std::size_t{index(node.vertex)});
        visit(FailureKind::Edge, firstEdge + index(edge));
        if (links)
            visit(FailureKind::Link, firstLink + index(*links->find(edge)));
    }

    std::size_t firstEdge;
    std::size_t firstLink;
    std::optional<LinkIndex> links;
};

} // namespace byway
