#include "core/paper/paths/out_tree.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace byway {

void numberTree(std::span<TreeNode> tree, VertexId root) {
    constexpr Small kNone = std::numeric_limits<Small>::max();
    std::vector<Small> firstChild(tree.size(), kNone);
    std::vector<Small> nextSibling(tree.size(), kNone);
    for (std::size_t v = tree.size(); v-- > 0;) {
        tree[v].rank = kNone;
        tree[v].size = tree[v].hops = 0;
        if (v != index(root) && tree[v].distance < kInfinite)
            nextSibling[v] = std::exchange(firstChild[tree[v].parent], toSmall(v));
    }

    Small rank = 0;
    Small v = toSmall(index(root));
    tree[v].rank = rank++;
    while (true) {
        if (const Small child = firstChild[v]; child != kNone) {
            firstChild[v] = nextSibling[child];
            tree[child].rank = rank++;
            tree[child].hops = toSmall(tree[v].hops + 1);
            v = child;
            continue;
        }
        tree[v].size = toSmall(rank - tree[v].rank);
        if (v == index(root))
            return;
        v = tree[v].parent;
    }
}

std::vector<VertexId> preorder(std::span<const TreeNode> tree) {
    std::vector<VertexId> order(tree.size());
    std::size_t reachable = 0;
    for (const VertexId v : firstIds<VertexId>(tree.size())) {
        if (tree[index(v)].isReachable()) {
            order[tree[index(v)].rank] = v;
            ++reachable;
        }
    }
    order.resize(reachable);
    return order;
}

} // namespace byway
