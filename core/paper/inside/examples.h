#pragma once

#include "core/routing/oracle.h"

namespace byway {

enum class ExampleKind {
    CoveredBySource,
    CoveredByTarget,
    Key,
    /// The term is strictly less than the other two.
    RejoinWins,
    LeaveWins,
    BypassWins,
    HeavyEdge,
    DeepestHits
};

/// Only a ladder keeps hits.
constexpr bool needsLadder(ExampleKind kind) {
    return kind >= ExampleKind::HeavyEdge;
}

/// Returns how many hits lie one inside another.
std::size_t depthOfHits(const Piece& piece);
bool isExample(const Explanation& answer, ExampleKind kind);

/// Returns a query of that kind that has a replacement path, if there is one among all failed
/// vertices and, for a kind that needs a ladder, all failed edges. It prefers a path that is easy
/// to read. `oracle` must hold the paper's tables.
std::optional<Query> findExample(const Oracle& oracle, ExampleKind kind,
                                 const Control& control = {});

} // namespace byway
