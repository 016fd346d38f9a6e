#pragma once

#include "core/io/reading/reading.h"

namespace byway::io {

/// A list of edges; or an adjacency matrix, if that is what the table turns out to be.
void readTable(Reading& reading);

} // namespace byway::io
