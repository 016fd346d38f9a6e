#include "core/paper/tables/parts.h"

namespace byway {

Priorities networkPriorities(const NormalizedGraph& network, const Priorities& priorities) {
    Priorities result;
    for (const VertexId vertex : network.vertexIds())
        result.push_back(priorities[network.original(vertex)]);
    return result;
}

OracleParts::OracleParts(std::shared_ptr<const Graph> source, const Priorities& given, Seed seed,
                         const Tuning& tuning, const Stage& stage, const Multiplier* multiplier)
    : graph(std::move(source)), network(*graph), priorities(networkPriorities(network, given)),
      paths(multiplier
                ? ShortestPaths(network, *multiplier, stage.part(Phase::ShortestPaths, 0, 0.7))
                : ShortestPaths(network, stage.part(Phase::ShortestPaths, 0, 0.7))),
      tables(paths, priorities, stage.part(Phase::KeyVertices, 0.7, 1)),
      plan(network, seed, tuning) {}

Failure OracleParts::failureOf(Fault fault) const {
    const auto* arc = std::get_if<ArcId>(&fault);
    return arc ? Failure(network.arc(*arc).edge) : Failure(std::get<VertexId>(fault));
}

} // namespace byway
