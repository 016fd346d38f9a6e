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
    bool containsAny(const FailureSet& failures) const;
    /// The path must contain `vertex`.
    std::size_t positionOf(VertexId vertex) const {
        return static_cast<std::size_t>(std::ranges::find(vertices, vertex) - vertices.begin());
    }
    bool operator==(const Path&) const = default;
};

inline Distance lengthOf(const std::optional<Path>& path) {
    return path ? Distance(path->length) : std::nullopt;
}

/// Returns the subpath from the vertex at position `first` to the one at `last`.
Path stretchOf(const Graph& graph, const Path& path, std::size_t first, std::size_t last);
/// `path` must pass `from` no later than `to`.
inline Path stretchBetween(const Graph& graph, const Path& path, VertexId from, VertexId to) {
    return stretchOf(graph, path, path.positionOf(from), path.positionOf(to));
}

/// `second` must start where `first` ends.
Path joined(Path first, const Path& second);

/// Returns whether an oracle can take `failures`: at most one, or an arc and its opposite.
bool isSingleFailure(const Graph& graph, std::span<const Failure> failures);

/// Returns whether `path` is a simple path of its stated length that `query` allows.
bool isValidPath(const Graph& graph, const Query& query, const Path& path);

} // namespace byway
