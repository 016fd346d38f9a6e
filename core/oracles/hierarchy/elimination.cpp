#include "core/oracles/hierarchy/elimination.h"

namespace byway {

Elimination::Elimination(const NormalizedGraph& network, std::size_t mostShortcuts,
                         const Control& control)
    : skeleton_(network), depths_(network.vertexCount()), degrees_(network.vertexCount()) {
    arrange(dissectionOrder(skeleton_, control));
    // Any postorder of the tree gives the same shortcuts.
    arrange(postorder());
    for (const Position position : positions() | std::views::reverse) {
        depths_[position] = parents_[position] ? depths_[*parents_[position]] + 1 : 0;
        height_ = std::max<std::size_t>(height_, depths_[position] + 1);
    }
    forEachShortcut(control, [&](Position lower, Position /*higher*/) {
        triangleCount_ += degrees_[lower]++;
        return ++shortcutCount_ <= mostShortcuts;
    });
}

/// Finds the tree by Liu's algorithm, which makes no shortcut.
void Elimination::arrange(std::span<const VertexId> order) {
    vertices_.assign(order.begin(), order.end());
    positions_.resize(order.size());
    for (const Position position : positions())
        positions_[vertices_[position]] = position;
    parents_.assign(order.size(), std::nullopt);
    IdVector<Position, std::optional<Position>> ancestors(order.size());
    for (const Position higher : positions()) {
        for (const VertexId neighbour : skeleton_.neighboursOf(vertices_[higher])) {
            for (Position at = positions_[neighbour]; at < higher;) {
                const auto next = std::exchange(ancestors[at], higher);
                if (!next)
                    parents_[at] = higher;
                at = next.value_or(higher);
            }
        }
    }
}

std::vector<VertexId> Elimination::postorder() const {
    IdVector<Position, std::uint32_t> sizes(vertexCount(), 1);
    for (const Position position : positions())
        if (parents_[position])
            sizes[*parents_[position]] += sizes[position];
    // Each subtree takes the top of what is still free in its parent's range.
    IdVector<Position, std::size_t> freeBelow(vertexCount());
    std::size_t freeForRoots = vertexCount();
    std::vector<VertexId> order(vertexCount());
    for (const Position position : positions() | std::views::reverse) {
        std::size_t& free = parents_[position] ? freeBelow[*parents_[position]] : freeForRoots;
        freeBelow[position] = free - 1;
        order[free - 1] = vertices_[position];
        free -= sizes[position];
    }
    return order;
}

Shortcuts::Shortcuts(const Elimination& elimination, const Control& control)
    : first{0}, higher(elimination.shortcutCount()) {
    for (const Position position : elimination.positions())
        first.push_back(first.back() + elimination.shortcutsUpFrom(position));
    std::vector<std::size_t> next = first;
    elimination.forEachShortcut(control, [&](Position lower, Position upper) {
        higher[next[index(lower)]++] = upper;
        return true;
    });
}

std::size_t Shortcuts::between(Position lower, Position upper) const {
    return static_cast<std::size_t>(std::lower_bound(higher.data() + first[index(lower)],
                                                     higher.data() + first[index(lower) + 1],
                                                     upper) -
                                    higher.data());
}

} // namespace byway
