#pragma once

#include "core/io/import.h"
#include "core/io/text/json_writer.h"

namespace byway::io {

/// What was read, assumed and changed: a headline, then one line for each remark.
QStringList summaryLines(const Import& import);

Json summaryJson(const Import& import);

} // namespace byway::io
