#pragma once

#include "core/graph/network.h"
#include "core/oracle/priorities.h"

namespace byway {

/// What a build would cost. It comes from counts alone, never from a clock, so it is repeatable.
struct Estimate {
    /// On two cores of a present-day desktop.
    double seconds = 0;
    std::size_t bytes = 0;
};

/// The size of an oracle, measured on the trees of a few sources and scaled up.
class Census {
public:
    /// `priorities` has an entry for each vertex of the network.
    Census(const Network& network, const Priorities& priorities, Length baseRadius);

    Estimate direct() const;
    Estimate ren(std::size_t samplesPerKind) const;

private:
    double tableBytes() const;

    double vertices_;
    double arcs_;
    double slotWidth_;
    double slots_ = 0;
    double keys_ = 0;
    /// The failures on paths within the base radius.
    double nearFailures_ = 0;
    double levels_ = 1;
    /// The vertices with one way in, which a single failure cuts off.
    double spurs_ = 0;
};

} // namespace byway
