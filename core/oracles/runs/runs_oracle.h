#pragma once

#include "core/routing/builder.h"

namespace byway {

/// Builds Byway's own oracle, which stores each failure of each source as a short list of runs.
Builder runsBuilder();

} // namespace byway
