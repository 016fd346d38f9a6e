#pragma once

#include "core/model/graph_data.h"

namespace byway::io {

/// Writes the earlier ranking as attributes, unless it is only that of the graph as it stands.
void addRankingKeys(GraphData& data);

/// Undoes that. Throws InputError.
void takeRankingKeys(GraphData& data);

} // namespace byway::io
