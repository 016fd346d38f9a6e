#include "core/graph/links.h"

#include <unordered_map>

namespace byway {

LinkIndex::LinkIndex(const Graph& graph) : ids_(graph.edgeCount()) {
    std::unordered_map<std::uint64_t, LinkId> byEnds;
    IdVector<LinkId, std::vector<Element>> edges;
    for (const EdgeId id : graph.edgeIds()) {
        const auto [low, high] = std::minmax(graph.edge(id).tail, graph.edge(id).head);
        if (low == high)
            continue;
        const auto [entry, isNew] = byEnds.try_emplace(
            std::uint64_t{index(low)} << 32 | index(high), idAt<LinkId>(edges.size()));
        if (isNew)
            edges.emplace_back();
        ids_[id] = entry->second;
        edges[entry->second].emplace_back(id);
    }
    links_.reserve(edges.size());
    for (std::vector<Element>& own : edges) {
        const Edge& first = graph.edge(std::get<EdgeId>(own.front()));
        links_.push_back({first.tail, first.head, std::move(own)});
    }
}

std::vector<std::vector<Failure>> singleFailures(const Graph& graph, bool byLink) {
    std::vector<std::vector<Failure>> failures;
    if (byLink) {
        const LinkIndex links(graph);
        for (const Link& link : links.all())
            failures.push_back(link.edges.list());
    } else {
        for (const EdgeId edge : graph.edgeIds())
            failures.push_back({edge});
    }
    return failures;
}

} // namespace byway
