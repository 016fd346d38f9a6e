#pragma once

#include "core/graph/links.h"
#include "core/model/snapshot.h"

namespace byway {

/// A road is a run of links of one name, with no junction, no zone and no listed demand between
/// them.
struct Road {
    VertexId a{};
    VertexId b{};
    std::vector<LinkId> segments;
    /// It ends at a zone, so it stands for that zone's local streets, and is no real road.
    bool isConnector = false;
};

enum class RoadId : std::uint32_t {};

struct Roads {
    Roads(const Snapshot& snapshot, const LinkIndex& links, const DemandList& demands);

    IdVector<RoadId, Road> all;
    IdVector<LinkId, RoadId> ofLink;
};

/// Returns whether the network has zones, lines or street names, as only roads and the like do.
/// Elsewhere a vertex with two neighbours is a place, and not a bend.
bool hasRoads(const GraphData& data);

} // namespace byway
