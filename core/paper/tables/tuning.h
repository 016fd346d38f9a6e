#pragma once

#include "core/graph/length.h"

namespace byway {

/// Holds the parameters of the paper's builder, for experiments. Normal builds use the defaults.
struct Tuning {
    /// This is the base radius, as a multiple of the lightest weight. The default comes from the
    /// paper's n^a.
    std::optional<Length> baseHops;
    /// These multiply the usual number of samples in D^0, and the usual rate of each bridging set.
    double sampleFactor = 1;
    double bridgingFactor = 1;
    /// This starts from the paper's own rates in place of the usual ones.
    bool paperConstants = false;
    /// Without this a level that missed is kept, and answers can be wrong.
    bool certifies = true;

    bool operator==(const Tuning&) const = default;
};

} // namespace byway
