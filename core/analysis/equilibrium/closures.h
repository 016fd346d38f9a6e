#pragma once

#include "core/analysis/damage.h"
#include "core/analysis/equilibrium/equilibrium.h"

namespace byway {

/// The results below give times as whole numbers, with this many decimal places: enough for nine
/// digits of the longest trip of the network that they start from.
int timePlacesOf(const Equilibrium& start);
SampleTotals sampleTotalsOf(const Equilibrium& network, int timePlaces);

/// Returns the share by which one trip's time, or one arc's load, must differ between the two to
/// count as changed. These settle more slowly than the total does.
double resolutionOf(const Equilibrium& before, const Equilibrium& after);

/// Its added travel is over the trips that still have a path, and may be negative. It is 0 where it
/// is smaller than the two solutions' errors.
struct CongestedImpact : Impact {
    std::uint64_t pairsFaster = 0;
    Total demandFaster = 0;
    /// This is the added travel as it came out, even where that is within the errors.
    Total rawAddedTravel = 0;
};

/// `after` must have been changed from `before`. Throws std::overflow_error if a trip has grown too
/// long to count.
CongestedImpact congestedImpact(const Equilibrium& before, const Equilibrium& after,
                                std::size_t hardestKept = kUsualHardestKept);

struct ClosureOptions {
    Convergence convergence;
    bool vertices = true;
    bool edges = true;
    bool links = true;
    /// Only this many of each kind are tried. The likeliest to matter go first: those that cut most
    /// demand, and then those that carry most.
    std::size_t mostTried = std::numeric_limits<std::size_t>::max();
};

/// Its lists hold only what has been tried.
struct Closures : WeakPoints {
    struct Counts {
        std::size_t vertices = 0;
        std::size_t edges = 0;
        std::size_t links = 0;
    };
    /// This many could have been tried.
    Counts all;
    /// These are the widest gap of any solution, and the greatest Equilibrium::Figures::error.
    double gap = 0;
    double error = 0;
    /// Each has its worst failure among the edges and links.
    std::vector<ArcLoad> loads;

    bool isWhole() const {
        return vertices.size() + edges.size() + links.size() ==
               all.vertices + all.edges + all.links;
    }
};

/// Settles the traffic again under each single failure, starting from the flows of `start`. It
/// calls `onPart` from time to time, with the ranking so far.
Closures rankClosures(const Equilibrium& start, const ClosureOptions& options = {},
                      const Control& control = {},
                      const std::function<void(Closures)>& onPart = {});

} // namespace byway
