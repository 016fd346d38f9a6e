#pragma once

#include "core/graph/ids.h"

#include <algorithm>
#include <variant>
#include <vector>

namespace byway {

/// A failed vertex, or a failed edge. An undirected edge fails both ways.
using Failure = std::variant<VertexId, EdgeId>;

/// How far is it from `source` to `target` without `failures`? An oracle takes at most one.
struct Query {
    VertexId source{};
    VertexId target{};
    std::vector<Failure> failures;

    bool fails(Failure element) const {
        return std::ranges::find(failures, element) != failures.end();
    }
    bool operator==(const Query&) const = default;
};

/// A query with exactly one failure, compact enough to be asked by the million.
struct SingleFailure {
    VertexId source{};
    VertexId target{};
    Failure failure;
};

} // namespace byway
