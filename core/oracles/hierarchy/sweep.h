#pragma once

#include "core/oracles/hierarchy/metric.h"

#include <limits>

namespace byway {

/// One sweep serves this many sources, each in a vector lane of its own.
inline constexpr std::size_t kLaneCount = 64;

/// A Lane is std::int32_t or std::int64_t. This means "no path" in one, and two of these can be
/// added without wrapping.
template <class Lane>
inline constexpr Lane kNoPathIn = std::numeric_limits<Lane>::max() / 2;

template <class Lane>
struct alignas(64) Lanes : std::array<Lane, kLaneCount> {};

/// Lists the downward shortcuts that lead to some targets, in the order that a sweep reads them.
///
/// A shortcut comes down from an ancestor, and the sweep goes through the tree depth first. So it
/// keeps distances by depth, for one branch only, and they stay in the processor's nearest caches.
template <class Lane>
struct SweepPlan {
    struct Visit {
        Position position{};
        std::uint32_t depth = 0;
        std::uint32_t shortcutCount = 0;
        bool isTarget = false;
    };
    struct Descent {
        std::uint32_t fromDepth = 0;
        Lane length = 0;
    };

    /// Every finite distance of `lengths`, which must outlive this, must be below kNoPathIn<Lane>.
    /// `targets` must be in descending order.
    SweepPlan(const Metric& lengths, std::span<const Position> targets);

    const Metric* metric;
    std::vector<Visit> visits;
    std::vector<Descent> descents;
};

/// Finds the distances from several sources to a plan's targets, with no queue (PHAST, by Delling,
/// Goldberg, Nowatzyk and Werneck). Only one thread may use it at a time.
template <class Lane>
class LaneSweep {
public:
    /// `plan` must outlive this.
    explicit LaneSweep(const SweepPlan<Lane>& plan) { state_.plan = &plan; }

    /// Takes up to kLaneCount sources. A lane that has none reaches nothing.
    void start(std::span<const Position> sources);
    /// Fills each row with the distances to the next target.
    void next(std::span<Lanes<Lane>> rows);

    /// This is public only for the vector kernels.
    struct State {
        const SweepPlan<Lane>* plan = nullptr;
        std::vector<Lanes<Lane>> byDepth;
        /// These are the sources' ancestors that the sweep has still to pass, in ascending order.
        /// Each has its distances by upward shortcuts.
        std::vector<Position> ancestors;
        std::vector<Lanes<Lane>> climbed;
        std::size_t nextVisit = 0;
        std::size_t nextDescent = 0;
    };

private:
    State state_;
};

} // namespace byway
