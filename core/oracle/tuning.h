#pragma once

#include "core/graph/length.h"

namespace byway {

/// The dials of the paper's builder, for experiments. The defaults are the product's.
struct Tuning {
    /// The base radius, as a number of the lightest edge. From the paper's n^a, if not given.
    std::optional<Length> baseHops;
    /// Times the usual number of samples in D^0, and the usual rate of each bridging set.
    double sampleFactor = 1;
    double bridgingFactor = 1;
    /// Start from the paper's own rates in place of the usual ones.
    bool paperConstants = false;
    /// Without this a level that missed is kept, and answers can be wrong.
    bool certifies = true;

    bool operator==(const Tuning&) const = default;
};

} // namespace byway
