#pragma once

#include "core/analysis/impact.h"
#include "core/model/graph_data.h"

namespace byway {

// Each of these throws InputError.

/// Returns the vertices and edges that have each value of an attribute. A cell may list several
/// values, with semicolons between, or as a bracketed list.
std::map<QString, FailureList> groupsBy(const GraphData& data, const QString& attribute);
/// Returns one of those groups.
FailureList elementsWhere(const GraphData& data, const QString& attribute, const QString& value);

/// Returns every edge between the two, in either direction.
FailureList linkBetween(const GraphData& data, VertexId a, VertexId b);

/// Returns the vertices within `radius` of `centre`, and the edges whose line comes within it. The
/// radius is in kilometres on a map, and otherwise in the units of the coordinates.
FailureList elementsNear(const GraphData& data, QPointF centre, double radius);

} // namespace byway
