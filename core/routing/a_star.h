#pragma once

#include "core/graph/network.h"
#include "core/support/control.h"

namespace byway {

/// Searches back from the target by A*, and returns the same path as Search does.
///
/// `bound(v)` is at most the lifted distance from the source to `v`, or kInfinite if there is no
/// path, and rises along an arc by no more than its weight. Intact distances do, whatever has
/// failed.
std::optional<Path> aStarPath(const Network& network, const QueryView& query,
                              const std::function<Length(VertexId)>& bound, const Control& control);

} // namespace byway
