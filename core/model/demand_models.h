#pragma once

#include "core/model/snapshot.h"

namespace byway {

// These make up demands for a network that has none. Both throw InputError.

/// Each vertex sends its own value of `attribute`, shared among the others in proportion to theirs.
DemandList gravityDemands(const GraphData& data, const QString& attribute);

/// Returns the network with one more vertex, which every vertex with `attribute` = `value` leads to
/// at no cost, and a demand to it from each other vertex: its value of `population`, or 1 if that
/// is empty. So under any failure, each trip goes to whichever marked vertex is then the nearest.
GraphData withTripsToNearest(const Snapshot& snapshot, const QString& attribute,
                             const QString& value, const QString& population);

} // namespace byway
