#pragma once

#include "core/paper/paths/shortest_paths.h"

namespace byway {

/// Presents the shortest paths out of one vertex, or those into it, as one kind of tree. Whatever
/// is stored from both ends of a path is then written once.
class RootedPaths {
public:
    enum class Way { OutOf, Into };
    RootedPaths(const ShortestPaths& paths, VertexId root, Way way);

    /// Returns the source and the target of the path between the root and `v`.
    std::pair<VertexId, VertexId> endsOf(VertexId v) const {
        return way_ == Way::OutOf ? std::pair(root_, v) : std::pair(v, root_);
    }
    /// Lists the vertices of the tree other than the root.
    const std::vector<VertexId>& members() const { return members_; }
    unsigned depth(VertexId v) const { return paths_.node(endsOf(v).first, endsOf(v).second).hops; }
    /// These lead one step towards the root.
    ArcId arcAbove(VertexId v) const { return *arcs_[v]; }
    VertexId parent(VertexId v) const;
    /// Lists the vertices whose path to or from the root holds `fault`, other than `fault` itself.
    std::vector<VertexId> below(Fault fault) const;

    /// Searches the network without `faults`, from the root or towards it. They are some vertices,
    /// whose own entries mean nothing, or one arc.
    IdVector<VertexId, Length> distancesWithout(std::span<const Fault> faults) const;

private:
    const ShortestPaths& paths_;
    VertexId root_;
    Way way_;
    IdVector<VertexId, std::optional<ArcId>> arcs_;
    std::vector<VertexId> members_;
};

} // namespace byway
