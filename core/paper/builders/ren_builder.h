#pragma once

#include "core/paper/builders/build_observer.h"
#include "core/paper/builders/truncated_oracle.h"
#include "core/paper/products/multiplier.h"
#include "core/paper/tables/ladder.h"
#include "core/paper/tables/ladder_plan.h"

namespace byway {

/// Fills `tables` as the paper does: Fast(D^0), then Fast(Extend(.)) at radii growing by 3/2.
/// Each level is certified, and redone on a miss, so the result is exact whatever the seed.
Ladder buildLadder(Tables& tables, const LadderPlan& plan, const Multiplier& multiplier,
                   const Stage& stage = {}, const BuildObserver& observer = {});

/// Does the same on another base, which must have the plan's base radius. After a miss, `makeBase`
/// is called again with the next number. The ladder keeps no samples.
using BaseMaker = std::function<std::unique_ptr<TruncatedOracle>(std::size_t attempt)>;
Ladder buildLadder(Tables& tables, const LadderPlan& plan, const BaseMaker& makeBase,
                   const Stage& stage = {});

} // namespace byway
