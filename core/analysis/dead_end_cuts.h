#pragma once

#include "core/analysis/failure_slots.h"
#include "core/support/control.h"

namespace byway {

/// Returns what each slot's failure cuts off in the dead ends, which a sweep of their core cannot
/// see. One more entry follows, with what they add to SourceHarm::intact() over all sources.
std::vector<Harm> deadEndCuts(const Graph& graph, const DeadEnds& folded, const FailureSlots& slots,
                              const Control& control);

} // namespace byway
