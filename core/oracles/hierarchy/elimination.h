#pragma once

#include "core/oracles/hierarchy/dissection.h"

#include <utility>

namespace byway {

/// Numbers a vertex in the hierarchy's order. A *higher* vertex is eliminated later.
enum class Position : std::uint32_t {};

/// Holds the order of a network's vertices, and counts what eliminating them would add. Eliminating
/// a vertex joins its higher neighbours to one another by *shortcuts*. The lowest of them is its
/// parent in the *elimination tree*, and all of them are its ancestors.
///
/// It takes memory only in proportion to the network, and depends on no length.
class Elimination {
public:
    /// The counting stops early once there are more than `mostShortcuts`.
    Elimination(const NormalizedGraph& network, std::size_t mostShortcuts, const Control& control);

    std::size_t vertexCount() const { return vertices_.size(); }
    /// These are in postorder: each subtree is a range that ends with its root.
    auto positions() const { return firstIds<Position>(vertexCount()); }
    Position positionOf(VertexId vertex) const { return positions_[vertex]; }
    VertexId vertexAt(Position position) const { return vertices_[position]; }
    std::optional<Position> parentOf(Position position) const { return parents_[position]; }
    /// A root has the depth 0.
    std::uint32_t depthOf(Position position) const { return depths_[position]; }
    std::size_t height() const { return height_; }
    std::size_t bytes() const {
        return vertexCount() * (4 * sizeof(Position) + sizeof(std::optional<Position>));
    }

    /// The network's own arcs count as shortcuts too.
    std::size_t shortcutCount() const { return shortcutCount_; }
    std::uint32_t shortcutsUpFrom(Position position) const { return degrees_[position]; }
    /// Counts the pairs of shortcuts that go up from one vertex. Customizing visits each twice.
    double triangleCount() const { return triangleCount_; }

    /// Calls `visit(lower, higher)` for each shortcut, in ascending order of `higher`, until that
    /// returns false.
    void forEachShortcut(const Control& control, auto visit) const {
        IdVector<Position, std::optional<Position>> joinedTo(vertexCount());
        for (const Position higher : positions()) {
            control.throwIfCancelled();
            for (const VertexId neighbour : skeleton_.neighboursOf(vertices_[higher]))
                for (Position at = positions_[neighbour];
                     at < higher && std::exchange(joinedTo[at], higher) != higher;
                     at = *parents_[at])
                    if (!visit(at, higher))
                        return;
        }
    }

private:
    void arrange(std::span<const VertexId> order);
    std::vector<VertexId> postorder() const;

    Skeleton skeleton_;
    IdVector<Position, VertexId> vertices_;
    IdVector<VertexId, Position> positions_;
    IdVector<Position, std::optional<Position>> parents_;
    IdVector<Position, std::uint32_t> depths_;
    IdVector<Position, std::uint32_t> degrees_;
    std::size_t height_ = 0;
    std::size_t shortcutCount_ = 0;
    double triangleCount_ = 0;
};

/// Lists the shortcuts of an Elimination, by their lower ends and then their higher ones.
struct Shortcuts {
    /// The counting must not have stopped early.
    Shortcuts(const Elimination& elimination, const Control& control);

    /// The two must be joined.
    std::size_t between(Position lower, Position upper) const;

    /// Those that go up from the position p are numbered from `first[p]` up to `first[p + 1]`.
    std::vector<std::size_t> first;
    std::vector<Position> higher;
};

} // namespace byway
