#pragma once

#include "core/model/graph_data.h"

namespace byway::io {

/// Writes the open scenario, and the saved ones, as attributes.
void addScenarioKeys(GraphData& data);

/// Undoes that, in a document of this format version. Throws InputError.
void takeScenarioKeys(GraphData& data, qint64 version);

} // namespace byway::io
