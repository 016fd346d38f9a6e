#pragma once

#include "core/graph/generators.h"
#include "core/io/model/graph_data.h"

namespace byway::io {

/// A generated graph as a document, with its vertices numbered from 1.
GraphData generatedData(const Recipe& recipe);

} // namespace byway::io
