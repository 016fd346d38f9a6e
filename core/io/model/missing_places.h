#pragma once

#include "core/io/model/graph_data.h"

namespace byway::io {

/// Does some vertex have a place on the globe?
bool hasPlaces(const GraphData& data);

inline const QString kPlaceEstimated = "place_estimated";

/// Gives each vertex that has no latitude and longitude those of the middle of its neighbours, and
/// marks it with kPlaceEstimated. One that is joined to no placed vertex gets none.
/// Returns how many were estimated.
qsizetype estimateMissingPlaces(GraphData& data);

} // namespace byway::io
