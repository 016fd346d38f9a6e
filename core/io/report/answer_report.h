#pragma once

#include "core/io/story/story.h"
#include "core/io/text/json_writer.h"

namespace byway::io {

QString answerText(const Snapshot& snapshot, const Explanation& answer);
/// The steps of the query, and the tree of its pieces.
QString explanationText(const Telling& telling);

Json answerJson(const Snapshot& snapshot, const Explanation& answer);

} // namespace byway::io
