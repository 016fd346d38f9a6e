#pragma once

#include "core/studies/ranking.h"

namespace byway {

/// Says how a road analyst wants a ranking of links listed.
struct RoadListing {
    bool mergesSegments = true;
    bool keepsConnectors = false;
};

/// Leaves only the worst link of each road in a ranking's table of links, and takes the connectors
/// of zones out of that or a table of edges. Returns what it did, in words for a caption. The table
/// must not outlive `ranking`.
QStringList listByRoad(const Snapshot& snapshot, const Ranking& ranking, RoadListing listing,
                       Table& table);

} // namespace byway
