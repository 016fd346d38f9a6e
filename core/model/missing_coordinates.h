#pragma once

#include "core/model/coordinates.h"
#include "core/model/graph_data.h"

namespace byway {

/// Returns whether some vertex has a latitude and a longitude.
bool hasCoordinates(const GraphData& data);

/// Returns a point such as 0,0 or -999,-999 that stands for an unknown place, if vertices are at
/// one.
std::optional<QPointF> findPlaceholder(const Coordinates& map);
/// Is coordinatesOf(), without those that are placeholders or estimates.
Coordinates knownCoordinates(const GraphData& data);

/// This graph attribute names an edge attribute whose values Byway has estimated.
inline const QString kEstimatedLength = "estimated_length";
inline bool hasEstimatedLengths(const GraphData& data) {
    return data.attributes.find(kEstimatedLength) == data.length.name();
}

inline const QString kEstimatedAttribute = "place_estimated";

/// Gives each vertex that has no latitude and longitude those of the middle of its neighbours, and
/// marks it with kEstimatedAttribute. One that is joined to no placed vertex gets none.
/// Returns how many were estimated.
qsizetype estimateMissingCoordinates(GraphData& data);

} // namespace byway
