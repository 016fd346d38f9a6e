#pragma once

#include "core/io/reader/read_options.h"
#include "core/model/candidates.h"

namespace byway::io {

/// Reads links from a table or a workbook: two ends, and optionally a length and a direction, as in
/// a table of edges. Throws InputError.
std::vector<ProposedLink> readCandidates(const QString& path, const Snapshot& snapshot,
                                         const ReadOptions& options, QStringList& warnings);

} // namespace byway::io
