#pragma once

#include "ui/layout/neighbours.h"

namespace byway::ui {

/// Runs Boost.Graph's Fruchterman-Reingold layout, for when Graphviz is missing.
Points forceLayout(const GraphData& data, const Control& control);

} // namespace byway::ui
