#include "core/oracle/parts.h"

namespace byway {

Priorities networkPriorities(const Network& network, const Priorities& priorities) {
    Priorities result;
    for (const VertexId vertex : network.vertexIds())
        result.push_back(priorities[network.original(vertex)]);
    return result;
}

OracleParts::OracleParts(std::shared_ptr<const Graph> source, const Priorities& given, Seed seed,
                         const Stage& stage)
    : graph(std::move(source)), network(*graph), priorities(networkPriorities(network, given)),
      paths(network, stage.part(Phase::ShortestPaths, 0, 0.7)),
      tables(paths, priorities, stage.part(Phase::KeyVertices, 0.7, 1)), plan(network, seed) {}

std::optional<Fault> OracleParts::faultOn(VertexId u, VertexId v, Failure failure) const {
    if (const auto* vertex = std::get_if<VertexId>(&failure))
        return paths.contains(u, v, *vertex) ? std::optional<Fault>(*vertex) : std::nullopt;
    for (const ArcId arc : network.arcsOf(std::get<EdgeId>(failure)))
        if (paths.contains(u, v, arc))
            return arc;
    return std::nullopt;
}

} // namespace byway
