#pragma once

#include "core/model/snapshot.h"

namespace byway {

/// A network with a scenario's changes made. All three graphs keep the file's ids.
struct ChangedNetwork {
    /// Factors on one edge multiply. Throws InputError if a slowed length is negative, or cannot be
    /// held exactly. The scale gets at least `leastPlaces` more decimal places.
    ChangedNetwork(const Snapshot& snapshot, const Scenario& scenario, int leastPlaces = 0);

    /// The graphs' lengths are in this, which is finer than the snapshot's if a factor needs that.
    WeightScale scale;
    /// This many of its units make one of the snapshot's.
    Length subdivision = 1;

    std::shared_ptr<const Graph> intact;
    std::shared_ptr<const Graph> slowed;
    std::vector<Failure> failures;
    /// This is `slowed`, in which each edge that has failed, or lost an end, has become a loop.
    std::shared_ptr<const Graph> left;

    /// Returns whether `element` still stands, and so could fail.
    bool isLeft(Element element) const;

private:
    FailureSet failed_;
};

/// An Explanation, with the scenario that it answers and the scale of its lengths.
struct RouteAnswer : Explanation {
    Scenario scenario;
    WeightScale scale;

    /// This says it all only if nothing was slowed.
    const Explanation& explanation() const { return *this; }
};

/// The scenario must have both ends. Slowed edges go to search, which for one route is quicker than
/// customizing the hierarchy, unless that is the solver's oracle.
RouteAnswer answerRoute(const Snapshot& snapshot, const Solver& solver, const Scenario& scenario,
                        const Control& control = {});

} // namespace byway
