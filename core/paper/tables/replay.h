#pragma once

#include "core/paper/tables/explanation.h"
#include "core/paper/tables/ladder_plan.h"

#include <functional>

namespace byway {

/// Where no ladder was built, computes the hits that one would have had on the answer's path: at
/// each level, the vertices of H within the middle of the piece.
///
/// It splits every Traced piece of `answer.unfolding`, and fills in `answer.levels`. A half that
/// `isIntact(first, last)` accepts is a leaf. Without that test there is nothing to stop the
/// splitting short of every vertex, so only the outermost hit is given.
void replayHits(const NormalizedGraph& network, const LadderPlan& plan, Explanation& answer,
                const std::function<bool(std::size_t first, std::size_t last)>& isIntact = {});

} // namespace byway
