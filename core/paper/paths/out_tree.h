#pragma once

#include "core/graph/length.h"
#include "core/paper/paths/pair_table.h"

namespace byway {

/// Describes a vertex in the tree of shortest paths out of one source.
struct TreeNode {
    Length distance;
    Small parent;
    Small hops;
    /// These are its preorder number and its subtree's size, which is 0 if it is unreachable.
    Small rank;
    Small size;

    bool isReachable() const { return size != 0; }
    /// Returns whether this vertex is on the path to `other`, ends included.
    bool isAncestorOf(const TreeNode& other) const {
        return static_cast<unsigned>(other.rank - rank) < unsigned{size};
    }
};

/// Fills in hops, ranks and sizes, given each node's distance and parent.
void numberTree(std::span<TreeNode> tree, VertexId root);

/// Returns the reachable vertices in preorder. Each subtree is a contiguous range of this list.
std::vector<VertexId> preorder(std::span<const TreeNode> tree);

} // namespace byway
