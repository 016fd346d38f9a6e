#pragma once

#include "core/graph/network.h"
#include "core/paths/pair_table.h"
#include "core/support/control.h"
#include "core/support/random.h"

namespace byway {

/// The first rounds of Zwick's all-pairs algorithm, on the subgraph made of `arcs`: all distances
/// below `radius`, with witnesses for their paths. Only those pairs take up memory.
class TruncatedAllPairs {
public:
    TruncatedAllPairs() = default;
    TruncatedAllPairs(const Network& network, std::span<const ArcId> arcs, Length radius, Seed seed,
                      const Control& control = {});

    /// kInfinite unless it is below the radius.
    Length distance(VertexId u, VertexId v) const;
    /// Appends the arcs of a path of that distance, which must be finite.
    void appendArcs(VertexId u, VertexId v, std::vector<ArcId>& arcs) const;

    std::size_t bytes() const { return entries_.size() * kBytesPerEntry; }
    static constexpr std::size_t kBytesPerEntry = 16;

private:
    struct Entry {
        Length distance;
        /// The arc itself, or a vertex in the middle of the path.
        std::uint32_t witness;
        Small target;
        bool isArc;
    };
    static_assert(sizeof(Entry) == kBytesPerEntry);

    template <class Lane>
    void solve(const Network& network, std::span<const ArcId> arcs, Length radius, Seed seed,
               const Control& control);
    const Entry* find(VertexId u, VertexId v) const;

    std::vector<std::uint32_t> firstEntry_;
    std::vector<Entry> entries_;
};

} // namespace byway
