#pragma once

#include "core/paper/builders/build_observer.h"
#include "core/paper/tables/parts.h"
#include "core/routing/builder.h"
#include "core/routing/oracle.h"

namespace byway {

/// These two fill the same tables: the first by the paper's ladder, and the second by Bernstein and
/// Karger's searches.
Builder renBuilder();
Builder directBuilder();

/// Runs renBuilder()'s build, and tells `observer` of each step.
Builder::Result buildByLadder(const std::shared_ptr<const Graph>& graph,
                              const BuildOptions& options, const Control& control,
                              const BuildObserver& observer);

/// Returns an oracle that goes by `method`, and answers from the paper's tables once `fill` has
/// filled them. `stage` is for the shortest paths and their keys.
std::shared_ptr<const Router> tableOracle(const std::shared_ptr<const Graph>& graph,
                                          const BuildOptions& options, Method method,
                                          const Stage& stage,
                                          const std::function<void(OracleParts&)>& fill,
                                          const Multiplier* multiplier = nullptr);

/// Returns the paper's tables inside `oracle`, or null if it is an oracle of another kind.
const OracleParts* tablesOf(const Oracle& oracle);

} // namespace byway
