#pragma once

#include "core/routing/oracle.h"
#include "core/support/control.h"

namespace byway {

struct Mismatch {
    Query query;
    Distance oracle;
    /// Where the two distances agree, it is the oracle's path that is wrong.
    Distance dijkstra;
};

struct Verification {
    std::size_t queries = 0;
    std::size_t wrong = 0;
    std::optional<Mismatch> firstMismatch;
};

/// Compares every (source, target, failure) with Dijkstra, in distance and by walking the path.
Verification verifyAll(const Oracle& oracle, const Control& control = {});

/// Does the same for `samples` random queries, most with their failure on the shortest path.
Verification verifySample(const Oracle& oracle, std::size_t samples, Seed seed,
                          const Control& control = {});

} // namespace byway
