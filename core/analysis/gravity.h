#pragma once

#include "core/graph/ids.h"

#include <algorithm>

namespace byway {

/// Holds an amount of traffic in whole units, as Length does a distance.
using Volume = std::int64_t;

/// Models traffic: each vertex sends its own mass, shared among the others in proportion to theirs.
/// A pair's volume is computed when it is needed, so the model takes room only for its vertices.
struct Gravity {
    struct Mass {
        VertexId vertex{};
        double value = 0;

        bool operator==(const Mass&) const = default;
    };

    /// These are above 0, and in the order of their vertices.
    std::vector<Mass> masses;
    /// This is at least their sum. It is more where vertices have been deleted, so that the
    /// demands between the others stay as they were.
    double totalMass = 0;
    /// A mass of 1 sends this much Volume.
    double unitsInOne = 1;
    /// Each pair gets its own share this many times, and that of the opposite pair this many.
    Volume timesForth = 1;
    Volume timesBack = 0;

    std::size_t pairCount() const { return masses.size() * masses.size() - masses.size(); }
    Volume volume(double sent, double pull) const {
        return (timesForth == 0 ? 0 : timesForth * share(sent, pull)) +
               (timesBack == 0 ? 0 : timesBack * share(pull, sent));
    }
    /// Returns the volume that `sent` sends to `pull`, rounded to a whole unit.
    Volume share(double sent, double pull) const {
        const double exact = sent * pull / std::max(totalMass - sent, pull) * unitsInOne;
        const auto whole = static_cast<Volume>(exact);
        return whole + (exact - static_cast<double>(whole) >= 0.5 ? 1 : 0);
    }

    bool operator==(const Gravity&) const = default;
};

} // namespace byway
