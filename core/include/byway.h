#pragma once

// The public interface of byway::core. The headers that this one brings in may move.

#include "core/analysis/access.h"
#include "core/analysis/advice.h"
#include "core/analysis/availability.h"
#include "core/analysis/damage.h"
#include "core/analysis/disjoint_routes.h"
#include "core/analysis/equilibrium/closures.h"
#include "core/analysis/link_pairs.h"
#include "core/analysis/link_plan.h"
#include "core/analysis/load.h"
#include "core/analysis/repair_order.h"
#include "core/graph/reweighting.h"
#include "core/oracles/hierarchy/hierarchy.h"
#include "core/oracles/registry/build.h"
#include "core/routing/search.h"

namespace byway {

// Programs written against a release know these two types by these names.
using Damage = RankedFailure;
using Scope = SampleTotals;

} // namespace byway
