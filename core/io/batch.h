#pragma once

#include "core/model/snapshot.h"

namespace byway::io {

/// Reads one query a line, tab-separated: `A B`, `A B v X` or `A B e TAIL HEAD`. Throws InputError.
std::vector<Query> readBatch(QStringView text, const Snapshot& snapshot,
                             QStringList* warnings = nullptr);

/// Returns the distance and then the ids along the path, tab-separated; or `inf`.
QString batchLine(const Snapshot& snapshot, const std::optional<Path>& path);

} // namespace byway::io
