#include "core/paper/paths/shortest_paths.h"

#include "core/graph/parallel_vertices.h"
#include "core/paper/paths/bottlenecks.h"
#include "core/paper/paths/dijkstra.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

namespace byway {
namespace {

constexpr ArcId kTied{std::numeric_limits<std::uint32_t>::max()};

std::size_t checkedVertexCount(const NormalizedGraph& network) {
    if (network.vertexCount() > kMostOracleVertices)
        throw std::length_error("too many vertices for all-pairs tables");
    return network.vertexCount();
}

} // namespace

ShortestPaths::ShortestPaths(const NormalizedGraph& network, const Stage& stage)
    : network_(&network), trees_(checkedVertexCount(network)), lastArcs_(vertexCount()) {
    const std::size_t n = vertexCount();
    PairTable<ArcId> bottleneck(n);
    parallelForVertices(n, stage.part(stage.phase, 0, 0.8), [&](VertexId u) {
        const SourceDag dag = shortestPathDag(network, u);
        for (const VertexId v : network.vertexIds()) {
            trees_(u, v).distance = dag.distance[v];
            lastArcs_(u, v) = dag.tied[v] ? kTied : dag.lastArc[v];
            bottleneck(u, v) = dag.bottleneck[v];
        }
    });

    growTrees(bottleneck, stage.part(stage.phase, 0.8, 1));
}

ShortestPaths::ShortestPaths(const NormalizedGraph& network, const Multiplier& multiplier,
                             const Stage& stage)
    : network_(&network), trees_(checkedVertexCount(network)), lastArcs_(vertexCount()) {
    const std::vector<ArcId> arcs(network.arcIds().begin(), network.arcIds().end());
    // The seed decides how soon the distances are found, not what they are.
    const TruncatedAllPairs all(network, arcs, network.pathBound() + 1, Seed{}, multiplier);
    for (const VertexId u : network.vertexIds()) {
        for (const VertexId v : network.vertexIds()) {
            trees_(u, v).distance = all.distance(u, v);
            lastArcs_(u, v) = kTied;
        }
    }
    growTrees(bottlenecksByProducts(network, all, stage.part(stage.phase, 0.3, 0.9)),
              stage.part(stage.phase, 0.9, 1));
}

void ShortestPaths::growTrees(const PairTable<ArcId>& bottleneck, const Stage& stage) {
    const NormalizedGraph& network = *network_;
    parallelForVertices(vertexCount(), stage, [&](VertexId u) {
        for (const VertexId v : network.vertexIds()) {
            if (v == u || distance(u, v) == kInfinite)
                continue;
            ArcId& last = lastArcs_(u, v);
            if (last == kTied) {
                // uv ends as the path from the head of its bottleneck edge does.
                last = bottleneck(u, v);
                while (network.arc(last).head != v)
                    last = bottleneck(network.arc(last).head, v);
            }
            trees_(u, v).parent = toSmall(index(network.arc(last).tail));
        }
        numberTree(trees_.row(u), u);
    });
}

IdVector<VertexId, std::optional<ArcId>> ShortestPaths::inTree(VertexId v) const {
    IdVector<VertexId, std::optional<ArcId>> tree(vertexCount());
    for (const VertexId u : network_->vertexIds())
        for (const Neighbour& next : network_->outArcs(u))
            if (contains(u, v, next.arc))
                tree[u] = next.arc;
    return tree;
}

std::optional<Fault> ShortestPaths::faultOn(VertexId u, VertexId v, Failure failure) const {
    if (const auto* vertex = std::get_if<VertexId>(&failure))
        return contains(u, v, *vertex) ? std::optional<Fault>(*vertex) : std::nullopt;
    for (const ArcId arc : network_->arcsOf(std::get<EdgeId>(failure)))
        if (contains(u, v, arc))
            return arc;
    return std::nullopt;
}

void ShortestPaths::appendArcs(VertexId u, VertexId v, std::vector<ArcId>& arcs) const {
    arcs.resize(arcs.size() + node(u, v).hops);
    for (auto next = arcs.rbegin(); v != u; v = VertexId{node(u, v).parent})
        *next++ = lastArc(u, v);
}

} // namespace byway
