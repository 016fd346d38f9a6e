#pragma once

#include "core/graph/path.h"

#include <span>
#include <variant>

namespace byway {

/// Arcs are numbered in edge order, which is also the order that breaks ties.
enum class ArcId : std::uint32_t {};

/// Represents a failure inside the oracle. Failing the arc on the path equals failing its whole
/// edge, because a replacement path never gains from the reverse of the failed arc.
using Fault = std::variant<VertexId, ArcId>;

struct Arc {
    VertexId tail{};
    VertexId head{};
    Length weight = 0;
    EdgeId edge{};
    /// The two arcs of an undirected edge between ordinary vertices share the first one's id.
    ArcId sharedId{};
    /// If this is set, another arc has the same tail and head.
    bool hasParallel = false;
};

/// Holds an arc as seen from one of its ends.
struct Neighbour {
    VertexId vertex{};
    ArcId arc{};
    Length weight = 0;
};

/// Converts a Graph, by weight scaling and zone splitting, to what the paper assumes: a digraph
/// with positive integer weights.
///
/// Loops are dropped. A zone keeps its outgoing arcs, and its incoming ones go to an extra vertex,
/// so no path can pass through. Zero weights are lifted to `w * K + (w == 0)`, where K exceeds the
/// number of zero edges on any path; a lifted length divided by K is the true one.
class NormalizedGraph {
public:
    /// Only ties and paths need positive weights. With zeros kept, the distances are the same, and
    /// every graph fits.
    enum class Zeros { Lifted, Kept };

    /// Throws std::overflow_error if zeros are lifted, unless `fits(graph)`.
    explicit NormalizedGraph(const Graph& graph, Zeros zeros = Zeros::Lifted);

    /// Returns whether the lifted lengths stay within kLongestPath.
    static bool fits(const Graph& graph);
    /// Returns K, which is 1 if no weight is zero.
    static Length liftFactor(const Graph& graph);

    std::size_t vertexCount() const { return original_.size(); }
    std::size_t arcCount() const { return arcs_.size(); }
    auto vertexIds() const { return firstIds<VertexId>(vertexCount()); }
    auto arcIds() const { return firstIds<ArcId>(arcCount()); }

    const Arc& arc(ArcId id) const { return arcs_[id]; }
    /// Both lists are sorted by weight, lightest first.
    std::span<const Neighbour> outArcs(VertexId tail) const { return out_.of(tail); }
    std::span<const Neighbour> inArcs(VertexId head) const { return in_.of(head); }
    /// Returns no arc for a loop, one for a directed edge, and two for an undirected one.
    auto arcsOf(EdgeId edge) const {
        return std::views::iota(firstArc_[index(edge)], firstArc_[index(edge) + 1]) |
               std::views::transform([](std::uint32_t i) { return ArcId{i}; });
    }

    /// Returns whether every arc has its reverse, and the two fail together.
    bool isUndirected() const { return isUndirected_; }
    Length leastWeight() const { return leastWeight_; }
    /// Returns an upper bound on the length of every simple path.
    Length pathBound() const { return pathBound_; }

    /// Returns the network vertex at which a path from `source` to the graph's vertex `target`
    /// ends.
    VertexId arrival(VertexId source, VertexId target) const {
        return source == target ? source : arrival_[target];
    }
    VertexId arrival(VertexId target) const { return arrival_[target]; }
    VertexId original(VertexId vertex) const { return original_[vertex]; }
    /// Returns the path in the graph's own ids and units.
    Path pathOf(VertexId source, std::span<const ArcId> arcs) const;

    Length lift(Length length) const { return length * lift_; }
    Length unlift(Length length) const { return lift_ == 1 ? length : length / lift_; }
    Distance unliftDistance(Length length) const {
        return length < kInfinite ? Distance(unlift(length)) : std::nullopt;
    }

private:
    struct Adjacency {
        std::vector<std::uint32_t> first;
        std::vector<Neighbour> neighbours;

        std::span<const Neighbour> of(VertexId vertex) const {
            return {neighbours.data() + first[index(vertex)],
                    neighbours.data() + first[index(vertex) + 1]};
        }
    };
    Adjacency groupArcs(VertexId Arc::* by, VertexId Arc::* other) const;

    IdVector<ArcId, Arc> arcs_;
    std::vector<std::uint32_t> firstArc_;
    Adjacency out_;
    Adjacency in_;
    IdVector<VertexId, VertexId> arrival_;
    IdVector<VertexId, VertexId> original_;
    bool isUndirected_ = false;
    Length lift_ = 1;
    Length leastWeight_ = 1;
    Length pathBound_ = 0;
};

} // namespace byway
