#pragma once

#include "core/paper/tables/tables.h"

namespace byway {

/// Fills `tables` as Bernstein and Karger do, in "A Nearly Optimal Oracle for Avoiding Failed
/// Vertices and Edges": by Dijkstra under each covered vertex, then the segments' maxima.
/// Nothing in it is random but the priorities, so there is nothing to certify.
void fillDirectly(Tables& tables, const Priorities& priorities, const Stage& stage = {});

} // namespace byway
