#pragma once

#include "core/io/model/snapshot.h"

namespace byway::ui {

/// A few lines of plain text on a vertex or an edge.
QString describeElement(const io::Snapshot& snapshot, Failure element);

} // namespace byway::ui
