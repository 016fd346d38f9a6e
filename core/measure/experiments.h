#pragma once

#include "core/oracles/registry/build.h"

namespace byway {

/// Returns a query that an uncertified oracle gets wrong: from the first source that has any, the
/// one with the shortest true path, since longer ones are often wrong only by building on it.
std::optional<Query> findWrongAnswer(const Oracle& oracle, const Control& control = {});

/// Returns the share of random queries that are wrong, with certification off and both sampling
/// rates at `factor` times the usual.
double wrongShare(const std::shared_ptr<const Graph>& graph, BuildOptions options, double factor,
                  const Control& control = {});

} // namespace byway
