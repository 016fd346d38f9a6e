#pragma once

#include "core/io/writer/json_writer.h"
#include "core/model/changed_network.h"

namespace byway {

QString answerSummary(const Snapshot& snapshot, const RouteAnswer& answer);

io::Json answerJson(const Snapshot& snapshot, const RouteAnswer& answer);

} // namespace byway
