#pragma once

#include "core/graph/normalized_graph.h"
#include "core/support/control.h"

namespace byway {

/// Holds who is next to whom, with no directions and no lengths.
class Skeleton {
public:
    using Pair = std::pair<VertexId, VertexId>;

    /// A pair may be given several times, in either order, but may not be a loop.
    Skeleton(std::size_t vertexCount, std::span<const Pair> pairs);
    explicit Skeleton(const NormalizedGraph& network);

    std::size_t vertexCount() const { return first_.size() - 1; }
    std::span<const VertexId> neighboursOf(VertexId vertex) const {
        return {neighbours_.data() + first_[index(vertex)],
                neighbours_.data() + first_[index(vertex) + 1]};
    }

private:
    std::vector<std::size_t> first_;
    std::vector<VertexId> neighbours_;
};

/// Lists the vertices by nested dissection: each separator comes after the parts that it separates.
/// The order is the same in every run. Throws Cancelled or std::bad_alloc.
std::vector<VertexId> dissectionOrder(const Skeleton& skeleton, const Control& control);

} // namespace byway
