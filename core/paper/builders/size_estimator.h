#pragma once

#include "core/graph/normalized_graph.h"
#include "core/routing/builder.h"

namespace byway {

/// Estimates the size of an oracle by measuring the trees of a few sources and scaling up.
class SizeEstimator {
public:
    /// `priorities` has an entry for each vertex of the network.
    SizeEstimator(const NormalizedGraph& network, const Priorities& priorities, Length baseRadius);

    Estimate direct() const;
    Estimate ren(std::size_t samplesPerKind, Products products) const;

private:
    double tableBytes() const;
    /// Returns what an explicit choice of products adds to the cost of the paper's builder.
    Estimate productCost(double samples, Products products) const;

    double vertices_;
    double arcs_;
    double slotWidth_;
    bool isUndirected_;
    double slots_ = 0;
    double keys_ = 0;
    /// This counts the failures on paths within the base radius.
    double nearFailures_ = 0;
};

} // namespace byway
