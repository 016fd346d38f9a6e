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
/// It stops counting a row at `mostSeconds`, and then returns at least that.
double rowSeconds(const Graph& graph, double mostSeconds, const Control& control);

} // namespace byway
