#pragma once

#include "core/graph/graph.h"
#include "core/support/control.h"

namespace byway {

/// A row costs about the first of these on roads. Past the second, the graph does not suit runs.
inline constexpr double kSearchesInUsualRow = 12;
inline constexpr double kSearchesInSlowRow = 50;

/// Predicts the seconds that one core takes to find a row's runs, from the runs of a few rows. A
/// row can have a quadratic number of them.
///
/// It tries no more rows than `wanted`, which is how many will be built. Once it is sure to return
/// more than `mostSeconds`, it may stop counting.
double rowSeconds(const Graph& graph, std::size_t wanted, double mostSeconds,
                  const Control& control);

} // namespace byway
