#pragma once

#include "core/io/report/json_writer.h"
#include "core/io/snapshot.h"

namespace byway::io {

/// The answer in a few lines; with `explain`, all that is behind it too.
QString answerText(const Snapshot& snapshot, const Explanation& answer, bool explain);

Json answerJson(const Snapshot& snapshot, const Explanation& answer);

} // namespace byway::io
