#pragma once

#include "core/model/graph_data.h"

namespace byway {

/// Removes vertices, with their edges, and edges; the rest and the scenario are renumbered.
void removeElements(GraphData& data, std::span<const Element> elements);

/// Returns `scenario`, which is in the ids of `from`, in the ids of `to`. What is gone is left out.
Scenario carryOver(const Scenario& scenario, const GraphData& from, const GraphData& to);

} // namespace byway
