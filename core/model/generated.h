#pragma once

#include "core/graph/generators.h"
#include "core/model/graph_data.h"

namespace byway {

/// Returns a generated graph as a document, with its vertices numbered from 1.
GraphData generatedData(const GeneratorOptions& recipe);

} // namespace byway
