#pragma once

#include "core/graph/normalized_graph.h"
#include "core/graph/tie_breaker.h"
#include "core/support/control.h"

namespace byway {

/// Searches back from the target by A*, and returns the same path as Search does. It keeps its
/// memory between queries, so only one thread may use it at a time.
class AStar {
public:
    /// `network` must outlive this.
    explicit AStar(const NormalizedGraph& network)
        : network_(&network), labels_(network.vertexCount()), ties_(network.vertexCount()) {}

    /// `bound(v)` is at most the lifted distance from the source to `v`, or kInfinite if there is
    /// no path, and rises along an arc by no more than its weight. Intact distances do, whatever
    /// has failed.
    std::optional<Path> path(const QueryView& query, const std::function<Length(VertexId)>& bound,
                             const Control& control);

private:
    struct Label {
        Length toEnd = kInfinite;
        ArcId nextArc{};
        bool isFlooded = false;
    };

    void restart(VertexId source, VertexId end);
    bool floodFindsCut(const FailureSet& failed);

    const NormalizedGraph* network_;
    IdVector<VertexId, Label> labels_;
    TieBreaker ties_;
    std::vector<VertexId> reached_;
    /// The source reaches these. The arcs of the first `spread_` have been followed.
    std::vector<VertexId> flooded_;
    std::size_t spread_ = 0;
    bool isKnownToConnect_ = false;
};

} // namespace byway
