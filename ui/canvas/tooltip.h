#pragma once

#include "core/model/snapshot.h"

namespace byway::ui {

/// A few lines of plain text on a vertex or an edge.
QString describeElement(const Snapshot& snapshot, Failure element);

} // namespace byway::ui
