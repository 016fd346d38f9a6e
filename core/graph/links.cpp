#include "core/graph/links.h"

#include <unordered_map>

namespace byway {

LinkIndex::LinkIndex(const Graph& graph) {
    std::unordered_map<std::uint64_t, std::uint32_t> byEnds;
    for (const EdgeId id : graph.edgeIds()) {
        const auto [low, high] = std::minmax(graph.edge(id).tail, graph.edge(id).head);
        const auto [entry, isNew] =
            byEnds.try_emplace(std::uint64_t{index(low)} << 32 | index(high),
                               static_cast<std::uint32_t>(edges_.size()));
        if (isNew)
            edges_.emplace_back();
        links_.push_back(entry->second);
        edges_[entry->second].emplace_back(id);
    }
}

std::vector<std::vector<Failure>> singleFailures(const Graph& graph, bool byLink) {
    std::vector<std::vector<Failure>> failures;
    if (byLink) {
        const LinkIndex links(graph);
        for (std::size_t link = 0; link < links.count(); ++link)
            failures.push_back(links.edgesOf(link));
    } else {
        for (const EdgeId edge : graph.edgeIds())
            failures.push_back({edge});
    }
    return failures;
}

} // namespace byway
