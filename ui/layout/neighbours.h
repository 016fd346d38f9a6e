#pragma once

#include "core/model/coordinates.h"
#include "core/model/graph_data.h"
#include "core/support/control.h"

namespace byway::ui {

/// Ignores direction, lists each neighbour once, and leaves out loops.
IdVector<VertexId, std::vector<VertexId>> neighbourLists(const GraphData& data);

/// Fills the gaps in `points`: each such vertex goes near the middle of its neighbours, clear of
/// other vertices. One with no path to a positioned vertex goes in a row below the rest.
QList<QPointF> placeAmongNeighbours(const GraphData& data, Points points, const Control& control);

} // namespace byway::ui
