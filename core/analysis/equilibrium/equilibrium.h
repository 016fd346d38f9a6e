#pragma once

#include "core/analysis/equilibrium/delay.h"
#include "core/analysis/load.h"

namespace byway {

/// One pair's demand. It has no time if it has no path.
struct Trip {
    VertexId target{};
    Volume volume = 0;
    std::optional<double> time;
};

/// Says when the traffic counts as settled.
struct Convergence {
    /// The gap is 1 less the travel time on shortest routes over the actual travel time.
    double gap = 1e-6;
    std::size_t mostIterations = 500;

    bool operator==(const Convergence&) const = default;
};

/// Traffic on its way to user equilibrium, where nobody gains by changing route. This is not from
/// the paper. A copy is a network of its own, so a closure starts from the intact flows. No figure
/// depends on the thread count.
///
/// Each function that routes throws Cancelled if it is asked to stop, and std::overflow_error if a
/// time is too great to hold. The object can then only be assigned to or destroyed.
class Equilibrium {
public:
    struct Figures {
        double gap = 0;
        /// These are counted from the last change().
        std::size_t iterations = 0;
        /// This is Beckmann's: the sum over the arcs of VolumeDelay::integral().
        double objective = 0;
        /// This is the sum over the arcs of load times time.
        double travel = 0;
        /// This estimates by what share `travel` may differ from its value at the equilibrium.
        double error = 0;
    };

    /// Gives the demands their first routes. The graph's lengths are not used. Throws
    /// std::invalid_argument unless `delays` has a usable function for each edge.
    Equilibrium(const Graph& graph, const VolumeDelays& delays, const Demands& demands,
                const Control& control = {});
    Equilibrium(const Equilibrium& other);
    Equilibrium(Equilibrium&& other) noexcept;
    Equilibrium& operator=(Equilibrium other) noexcept;
    ~Equilibrium();

    /// Improves the routes until either limit is reached. To pause at a gap ten or more times as
    /// wide changes nothing.
    void settle(const Convergence& until = {}, const Control& control = {});
    /// Adds some failures, and replaces the functions if any are given. The flows that these
    /// displace get new routes, and wait for settle().
    void change(const FailureList& failures, const std::optional<VolumeDelays>& delays = {},
                const Control& control = {});

    const Figures& figures() const;
    const Graph& graph() const;
    const Demands& demands() const;
    const FailureList& failures() const;
    /// The arcs are those of routeDemands().
    std::vector<ArcLoad> loads() const;
    std::span<const Trip> tripsFrom(VertexId source) const;

    /// Estimates the memory of one copy, without routing anything.
    static double bytesNeeded(const Graph& graph, const Demands& demands);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace byway
