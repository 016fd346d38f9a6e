#pragma once

#include "core/model/graph_data.h"

namespace byway {

/// This stands between the two streets in a junction's name.
inline const QString kBetweenStreets = " & ";

/// Returns whether the edges' names are those of streets, which many edges share.
bool hasStreetNames(const GraphData& data);

/// Returns the edge's name, with any list of names written plainly.
QString streetOf(const GraphData& data, EdgeId edge);

/// Shortens the usual English words in a junction's name, where room is tight.
QString abbreviatedJunction(QString name);

/// Labels each vertex after its streets, as in "Mill Lane & High Street", if the vertices have only
/// numbers. No two get the same label. Returns whether it did.
bool nameJunctions(GraphData& data);

} // namespace byway
