#pragma once

#include "core/io/writer/json_writer.h"
#include "core/model/snapshot.h"

namespace byway {

QString answerSummary(const Snapshot& snapshot, const Explanation& answer);

io::Json answerJson(const Snapshot& snapshot, const Explanation& answer);

} // namespace byway
