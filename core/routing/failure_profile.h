#pragma once

#include "core/routing/solver.h"
#include "core/support/control.h"

namespace byway {

/// Holds the cost of each single failure along one shortest path.
struct FailureProfile {
    struct Entry {
        Failure element;
        Distance distance;
    };

    Path path;
    Method answeredBy = Method::Search;
    /// Lists the path's edges and inner vertices, in order: entry 2i is `path.edges[i]`.
    std::vector<Entry> entries;

    /// Returns the first of the most damaging entries. A cut is worse than any detour.
    std::optional<Entry> worst() const {
        if (entries.empty())
            return std::nullopt;
        return std::ranges::max(
            entries, {}, [](const Entry& entry) { return entry.distance.value_or(kInfinite); });
    }
};

FailureProfile failureProfile(const Solver& solver, const Path& path, const Control& control = {});

} // namespace byway
