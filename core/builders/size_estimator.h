#pragma once

#include "core/graph/network.h"
#include "core/routing/builder.h"

namespace byway {

/// The size of an oracle, measured on the trees of a few sources and scaled up.
class SizeEstimator {
public:
    /// `priorities` has an entry for each vertex of the network.
    SizeEstimator(const Network& network, const Priorities& priorities, Length baseRadius);

    Estimate direct() const;
    Estimate ren(std::size_t samplesPerKind, Products products) const;

private:
    double tableBytes() const;
    /// What products that were asked for by name add to the paper's builder.
    Estimate productCost(double samples, Products products) const;

    double vertices_;
    double arcs_;
    double slotWidth_;
    bool isUndirected_;
    double slots_ = 0;
    double keys_ = 0;
    /// The failures on paths within the base radius.
    double nearFailures_ = 0;
    double levels_ = 1;
    /// The vertices with one way in, which a single failure cuts off.
    double spurs_ = 0;
};

} // namespace byway
