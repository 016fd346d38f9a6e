#pragma once

#include "core/analysis/equilibrium/equilibrium.h"
#include "core/analysis/equilibrium/segment_pairs.h"

namespace byway::assignment {

/// One origin's flows, on an acyclic subgraph, as in Dial's Algorithm B. It holds only the arcs
/// that carry flow, and those that the last grow() found to be worth trying.
class Bush {
public:
    /// Room that one thread uses for any bush.
    struct Scratch;

    Bush(VertexId origin, std::vector<Trip> trips);

    const std::vector<Trip>& trips() const { return trips_; }
    const std::vector<BushArc>& arcs() const { return arcs_; }

    /// Drops the arcs that are closed or unused, and adds those of the shortest routes wherever
    /// they shorten the longest used route, which keeps the bush acyclic. It gives each trip its
    /// shortest time.
    void grow(const LoadedArcs& loaded, Scratch& scratch);
    /// Sends the trips back through the bush, in the proportions of the flows that it has. That
    /// loads what grow() has joined up, and clears away what rounding has left.
    void spread(Scratch& scratch);
    /// Shifts flow from the longest used route to each vertex to the shortest, from where they
    /// part. Returns the sum of Shift::lost.
    double shift(LoadedArcs& loaded, SegmentPairs& found, Scratch& scratch);

private:
    struct Node {
        VertexId vertex{};
        /// Its arcs in end here, and start where those of the node before it end.
        std::uint32_t endOfArcs = 0;
        double demand = 0;
    };

    std::span<BushArc> arcsInto(std::size_t node) {
        return {arcs_.data() + nodes_[node - 1].endOfArcs, arcs_.data() + nodes_[node].endOfArcs};
    }
    void keepUsed(const LoadedArcs& loaded, Scratch& scratch);
    void rebuild(const LoadedArcs& loaded, Scratch& scratch);

    std::vector<Trip> trips_;
    /// These are in topological order, from the origin.
    std::vector<Node> nodes_;
    std::vector<BushArc> arcs_;
    std::vector<VertexId> searchOrder_;
};

struct Bush::Scratch {
    /// A vertex of the bush that grow() is making.
    struct Member {
        VertexId vertex{};
        /// No arc of the bush leads to a member with a lower value of this.
        double longest = 0;
        /// Its arcs that stay are those of `kept` between these places.
        std::uint32_t firstKept = 0;
        std::uint32_t endOfKept = 0;
        /// It gains the last arc of its shortest route.
        bool gainsArc = false;
    };
    struct Label {
        double shortest = 0;
        double longest = 0;
        std::array<BushArc*, 2> lastArcs{};
    };

    RouteTree tree;
    std::vector<Member> members;
    std::vector<BushArc> kept;
    /// Each member has its place among them.
    IdVector<VertexId, std::optional<std::uint32_t>> placeOf;
    std::vector<VertexId> chain;
    std::vector<Label> labels;
    std::array<std::vector<BushArc*>, 2> segments;
    std::vector<double> passing;
};

} // namespace byway::assignment
