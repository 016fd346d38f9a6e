#pragma once

#include "core/paper/tables/provenance.h"

namespace byway {

/// Marks each slot whose failure leaves no path: one that dominates its target. The paper has no
/// such case, and the ladder would otherwise try every bridge for them, at every level.
void markCutSlots(const Tables& tables, Provenance& provenance, const Stage& stage);

} // namespace byway
