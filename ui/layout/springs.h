#pragma once

#include "ui/layout/neighbours.h"

namespace byway::ui {

/// Boost.Graph's Fruchterman-Reingold layout, for when Graphviz is missing.
Points springLayout(const io::GraphData& data, const Control& control);

} // namespace byway::ui
