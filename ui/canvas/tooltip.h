#pragma once

#include "core/model/snapshot.h"

namespace byway::ui {

/// Returns a few lines of plain text on a vertex or an edge.
QString describeElement(const Snapshot& snapshot, Element element);

} // namespace byway::ui
