#pragma once

#include "core/paper/tables/provenance.h"
#include "core/paper/tables/samples.h"

namespace byway {

/// Holds what the paper's builder keeps, besides the tables: enough to report every path.
struct Ladder {
    Samples samples;
    /// Radii are in the network's lifted units.
    std::vector<Level> levels;
    Provenance provenance;
};

} // namespace byway
