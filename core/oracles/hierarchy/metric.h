#pragma once

#include "core/oracles/hierarchy/elimination.h"

namespace byway {

/// Holds the shortcuts' lengths in one scenario. Every distance is then that of a path that goes
/// up some shortcuts and down some others. Only the shortcuts that are shortest paths are kept.
class Metric {
public:
    enum class Way { Up, Down };
    struct Shortcut {
        Position higher{};
        Length length = 0;
    };

    /// Customizes the shortcuts for `network` without `failures`. The network must have kept its
    /// zeros, and have the arcs that `order` was made for. `order` must outlive this.
    Metric(const Elimination& order, const Shortcuts& shortcuts, const NormalizedGraph& network,
           std::span<const Failure> failures, const Control& control);

    const Elimination& order() const { return *order_; }
    std::size_t bytes() const {
        return (up_.shortcuts.size() + down_.shortcuts.size()) * sizeof(Shortcut) +
               2 * up_.first.size() * sizeof(std::size_t);
    }
    /// Lists those that lead up from `lower`, or down to it.
    std::span<const Shortcut> at(Position lower, Way way) const {
        const List& list = way == Way::Up ? up_ : down_;
        return {list.shortcuts.data() + list.first[index(lower)],
                list.shortcuts.data() + list.first[index(lower) + 1]};
    }

    /// Lowers the ancestors of `start`, which must hold kInfinite, to their distances from it by
    /// upward shortcuts. With Way::Down, the distances are to it, by downward ones.
    void climb(Position start, Way way, IdVector<Position, Length>& distances) const;
    /// Returns the distance from `start` to every vertex or, with Way::Down, from every vertex.
    IdVector<Position, Length> sweep(Position start, Way way = Way::Up) const;

    /// Returns a number that no finite distance exceeds. `network` must be the constructor's.
    Length distanceBound(const NormalizedGraph& network) const;

private:
    struct List {
        std::vector<std::size_t> first{0};
        std::vector<Shortcut> shortcuts;
    };

    const Elimination* order_;
    List up_;
    List down_;
};

} // namespace byway
