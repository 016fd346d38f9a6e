#pragma once

#include "core/graph/graph.h"
#include "core/graph/query.h"

namespace byway {

/// `edges[i]` leads from `vertices[i]` to `vertices[i + 1]`.
struct Path {
    std::vector<VertexId> vertices;
    std::vector<EdgeId> edges;
    Length length = 0;

    bool contains(Failure element) const;
    bool operator==(const Path&) const = default;
};

inline Distance lengthOf(const std::optional<Path>& path) {
    return path ? Distance(path->length) : std::nullopt;
}

/// Walks `path`: is it a simple path of its stated length that `query` allows?
bool isValidPath(const Graph& graph, const Query& query, const Path& path);

} // namespace byway
