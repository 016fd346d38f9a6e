#pragma once

#include "core/paper/tables/explanation.h"
#include "core/paper/tables/priorities.h"

namespace byway {

struct FailureLocation {
    QueryCase queryCase = QueryCase::ThreeTerms;
    /// For ThreeTerms, these are the positions on the intact path of the keys s and t.
    std::size_t first = 0;
    std::size_t last = 0;
};

/// Finds which of the paper's cases a query is. `answer` needs its intact path, with its one
/// failure strictly inside, and its key vertices.
FailureLocation locateFailure(const Explanation& answer, const Priorities& priorities);

} // namespace byway
