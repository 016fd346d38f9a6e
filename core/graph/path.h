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
    /// From the vertex at position `first` to the one at `last`, which are `apart` apart.
    Path stretch(std::size_t first, std::size_t last, Length apart) const {
        return {{vertices.data() + first, vertices.data() + last + 1},
                {edges.data() + first, edges.data() + last},
                apart};
    }
    bool operator==(const Path&) const = default;
};

inline Distance lengthOf(const std::optional<Path>& path) {
    return path ? Distance(path->length) : std::nullopt;
}

/// Walks `path`: is it a simple path of its stated length that `query` allows?
bool isValidPath(const Graph& graph, const Query& query, const Path& path);

} // namespace byway
