#pragma once

#include "core/routing/builder.h"

namespace byway {

// These are the oracles that came before and after Ren's. They are written to be read, and suit a
// few hundred vertices. docs/algorithm.md says where each is simpler than the published one.

Builder tableBuilder();
Builder demetrescuBuilder();
Builder weimannYusterBuilder();
Builder grandoniWilliamsBuilder();
Builder guRenBuilder();

/// Each refuses a graph that it estimates to take longer than this.
inline constexpr double kLongestFamilyBuild = 30;

} // namespace byway
