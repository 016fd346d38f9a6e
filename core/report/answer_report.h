#pragma once

#include "core/io/writer/json_writer.h"
#include "core/model/changed_network.h"

namespace byway {

QString answerSummary(const Snapshot& snapshot, const RouteAnswer& answer);

io::Json answerJson(const Snapshot& snapshot, const RouteAnswer& answer);

/// Returns the vertices' ids, in order.
io::Json idsJson(const Snapshot& snapshot, const std::vector<VertexId>& vertices);

} // namespace byway
