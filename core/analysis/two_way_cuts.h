#pragma once

#include "core/analysis/failure_slots.h"

namespace byway {

/// If every arc has one back and there are no zones, returns the pairs that each slot's failure
/// cuts, exactly, and one of them. It takes one depth-first search.
std::optional<std::vector<Harm>> twoWayCuts(const NormalizedGraph& network,
                                            const FailureSlots& slots);

} // namespace byway
