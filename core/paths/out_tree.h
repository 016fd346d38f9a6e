#pragma once

#include "core/graph/length.h"
#include "core/paths/pair_table.h"

namespace byway {

/// A vertex's place in the tree of shortest paths out of one source.
struct TreeNode {
    Length distance;
    Small parent;
    Small hops;
    /// Its number in preorder, and the size of its subtree: 0 if it cannot be reached.
    Small rank;
    Small size;

    bool isReachable() const { return size != 0; }
    /// Is this vertex on the path to `other`, ends included?
    bool isAncestorOf(const TreeNode& other) const {
        return static_cast<unsigned>(other.rank - rank) < size;
    }
};

/// Fills in hops, ranks and sizes, given each node's distance and parent.
void numberTree(std::span<TreeNode> tree, VertexId root);

/// The reachable vertices in preorder: a subtree is a run of this list.
std::vector<VertexId> preorder(std::span<const TreeNode> tree);

} // namespace byway
