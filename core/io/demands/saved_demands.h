#pragma once

#include "core/model/graph_data.h"

namespace byway::io {

/// Moves each vertex's demands into one attribute of it, as "target:volume target:volume". Targets
/// go by their ids, percent-encoded, so they survive a tool that reorders the vertices.
void addDemandKeys(GraphData& data);
/// Undoes that. Throws InputError.
void takeDemandKeys(GraphData& data);

} // namespace byway::io
