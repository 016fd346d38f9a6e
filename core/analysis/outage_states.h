#pragma once

#include "core/analysis/availability.h"
#include "core/graph/normalized_graph.h"

#include <deque>

namespace byway {

/// Says which outages are happening, or are still undecided, and finds paths accordingly.
class OutageStates {
public:
    enum class State : std::uint8_t { Undecided, Up, Down };
    /// Only the outages that may or may not happen have a number, and the likeliest is first.
    enum class Id : std::uint32_t {};

    /// Throws as pairUnavailability() does.
    OutageStates(const Graph& graph, std::span<const Outage> outages);

    const IdVector<Id, Outage>& uncertain() const { return uncertain_; }
    /// These edges are down all the time.
    const std::vector<Failure>& alwaysDown() const { return alwaysDown_; }
    /// Counts the vertices and arcs that the searches have visited.
    std::size_t steps() const { return steps_; }

    void set(Id outage, State state);
    /// Makes every outage undecided again.
    void reset();

    /// Returns the undecided outages along a path that has fewest of them, or nothing if there is
    /// no path. Given `chance`, it decides each outage by a draw as it meets it.
    std::optional<std::vector<Id>> findPath(VertexId source, VertexId target,
                                            Random* chance = nullptr);
    /// Returns whether each arc of an outage that is down still has a way round.
    bool hasWayRound(Id outage);

private:
    State stateOf(EdgeId edge, Random* chance);
    bool search(VertexId from, VertexId to, Random* chance);

    struct Visit {
        std::size_t round = 0;
        std::size_t undecided = 0;
        ArcId last{};
    };

    NormalizedGraph network_;
    IdVector<Id, Outage> uncertain_;
    std::vector<Failure> alwaysDown_;
    IdVector<EdgeId, std::variant<State, Id>> ofEdge_;
    IdVector<Id, State> states_;
    std::vector<Id> decided_;
    IdVector<VertexId, Visit> visits_;
    std::deque<VertexId> open_;
    std::size_t round_ = 0;
    std::size_t steps_ = 0;
};

} // namespace byway
