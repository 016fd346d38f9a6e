#pragma once

#include "ui/document/heat.h"

namespace byway::ui {

/// Returns a few lines of plain text on a vertex or an edge. `heat` may be null.
QString describeElement(const Snapshot& snapshot, Element element, const Heat* heat = nullptr,
                        bool withPriority = false);

} // namespace byway::ui
