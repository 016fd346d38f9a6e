#pragma once

#include "core/io/writer/json_writer.h"
#include "core/model/snapshot.h"
#include "core/paper/inside/build_record.h"

namespace byway {

/// These list the cells of the query's pair, and mark those that the query reads. It may have one
/// failure or none.
QString storedSummary(const Snapshot& snapshot, const BuildRecord& record, const Query& query);
io::Json storedJson(const Snapshot& snapshot, const BuildRecord& record, const Query& query);

} // namespace byway
