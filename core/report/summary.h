#pragma once

#include "core/io/import.h"
#include "core/io/writer/json_writer.h"

namespace byway {

/// Lists what was read, assumed and changed: a headline, then one line for each message.
QStringList summaryLines(const io::Import& import);

io::Json summaryJson(const io::Import& import);

} // namespace byway
