#pragma once

#include "core/analysis/equilibrium/delay.h"
#include "core/graph/graph.h"

#include <algorithm>
#include <limits>
#include <memory>
#include <stdexcept>

namespace byway::assignment {

/// Numbers the directions of the edges, in the order of their tails.
enum class Arc : std::uint32_t {};

inline constexpr double kNever = std::numeric_limits<double>::infinity();

/// A graph's arcs, which no closure renumbers.
struct Topology {
    explicit Topology(const Graph& given);

    struct Ends {
        VertexId tail{};
        VertexId head{};
        EdgeId edge{};
        bool isReverse = false;
    };

    Graph graph;
    IdVector<Arc, Ends> arcs;
    /// The arcs that leave vertex v are `firstOut[v]` up to `firstOut[v + 1]`.
    std::vector<std::uint32_t> firstOut;
    IdVector<VertexId, std::uint8_t> isZone;
};

/// The shortest routes from one vertex. `parent` counts only where `time` is finite.
struct RouteTree {
    IdVector<VertexId, double> time;
    IdVector<VertexId, Arc> parent;
    std::vector<std::pair<double, VertexId>> heap;
    /// No improvement of a zone, or of a vertex whose turn is still to come, goes into the heap.
    IdVector<VertexId, std::uint8_t> skipsHeap;
};

/// Each arc's load, with the time that follows from it.
class LoadedArcs {
public:
    struct State {
        double load = 0;
        /// A closed arc takes kNever.
        double time = 0;
        /// This is the derivative of the time by the load.
        double slope = 0;
    };

    explicit LoadedArcs(const Graph& graph);

    const Topology& topology() const { return *topology_; }
    auto ids() const { return firstIds<Arc>(states_.size()); }
    const State& operator[](Arc arc) const { return states_[arc]; }
    const VolumeDelay& delayOf(Arc arc) const { return delays_[arc]; }
    bool isClosed(Arc arc) const { return states_[arc].time == kNever; }

    /// Throws std::invalid_argument unless there is a usable function for each edge.
    void setDelays(const VolumeDelays& delays);
    void close(Arc arc) { states_[arc] = {0, kNever, 0}; }
    /// Leaves a closed arc as it is. Throws std::overflow_error if the time is too great to hold.
    void setLoad(Arc arc, double load);

    /// Finds the shortest routes at the present times. None passes through a zone. `order` is kept
    /// from one search of an origin to the next, which then needs its heap only where that is
    /// wrong.
    void search(VertexId origin, std::vector<VertexId>& order, RouteTree& tree) const;

private:
    std::shared_ptr<const Topology> topology_;
    IdVector<Arc, VolumeDelay> delays_;
    IdVector<Arc, State> states_;
};

// Each shift calls this for every arc of its segments.
[[gnu::always_inline]] inline void LoadedArcs::setLoad(Arc arc, double load) {
    // Sums of times, and of travel, stay far from overflowing.
    constexpr double kLongestTime = 1e200;
    if (isClosed(arc))
        return;
    const VolumeDelay& function = delays_[arc];
    const double delay = function.delay(std::max(load, 0.0));
    if (!(delay < kLongestTime))
        throw std::overflow_error("an edge's time is too great to hold");
    // With no load, a power below 1 has an infinite slope. It gets 0, or no step would load it.
    const double slope = load > 0 ? function.power * delay / load
                         : function.power == 1
                             ? function.freeFlowTime * function.b / function.capacity
                             : 0;
    states_[arc] = {std::max(load, 0.0), function.freeFlowTime + delay, slope};
}

} // namespace byway::assignment
