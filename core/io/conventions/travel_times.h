#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

inline const QString kTravelTime = "travel_time";

/// Returns whether the edges have no travel time, but have lengths on the ground, and speeds or
/// classes of road.
bool canEstimateTravelTimes(const GraphData& data);

/// Gives each edge its minutes at its speed limit, or else at the usual speed of its class. Returns
/// the warning to give while that is the length.
QString estimateTravelTimes(GraphData& data);

} // namespace byway::io
