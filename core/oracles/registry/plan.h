#pragma once

#include "core/oracles/registry/build.h"

namespace byway {

/// Checks the options, and fills in those that a Builder relies on.
OracleRequest completedOptions(const std::shared_ptr<const Graph>& graph, OracleRequest options);

/// Is planBuild(), for options that have been completed. Throws Cancelled.
BuildPlan chooseBuilder(const Graph& graph, const OracleRequest& options, const Control& control);

} // namespace byway
