#pragma once

#include "core/graph/ids.h"

#include <cmath>

namespace byway {

/// The volume-delay function of the Bureau of Public Roads: how long an edge takes under a load.
/// The capacity is that of each direction, in the units of the demands.
struct VolumeDelay {
    double freeFlowTime = 0;
    double capacity = 1;
    double b = 0.15;
    double power = 4;

    double time(double load) const { return freeFlowTime + delay(load); }
    /// Returns the integral of time() from 0 to `load`.
    double integral(double load) const { return load * (freeFlowTime + delay(load) / (power + 1)); }

    /// Returns what the load adds to the free-flow time.
    double delay(double load) const {
        if (b == 0 || freeFlowTime == 0)
            return 0;
        const double share = load / capacity;
        const double square = share * share;
        return freeFlowTime * b * (power == 4 ? square * square : std::pow(share, power));
    }

    bool operator==(const VolumeDelay&) const = default;
};

using VolumeDelays = IdVector<EdgeId, VolumeDelay>;

} // namespace byway
