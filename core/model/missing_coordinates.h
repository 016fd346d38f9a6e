#pragma once

#include "core/model/graph_data.h"

namespace byway {

/// Returns whether some vertex has a latitude and a longitude.
bool hasCoordinates(const GraphData& data);

inline const QString kEstimatedAttribute = "place_estimated";

/// Gives each vertex that has no latitude and longitude those of the middle of its neighbours, and
/// marks it with kEstimatedAttribute. One that is joined to no placed vertex gets none.
/// Returns how many were estimated.
qsizetype estimateMissingCoordinates(GraphData& data);

} // namespace byway
