#pragma once

#include "core/oracle/ladder.h"
#include "core/oracle/ladder_plan.h"
#include "core/products/multiplier.h"

namespace byway {

/// Fills `tables` as the paper does: Fast(D^0), then Fast(Extend(.)) at radii growing by 3/2.
/// Each level is certified, and redone on a miss, so the result is exact whatever the seed.
Ladder buildLadder(Tables& tables, const LadderPlan& plan, const Multiplier& multiplier,
                   const Stage& stage = {});

} // namespace byway
