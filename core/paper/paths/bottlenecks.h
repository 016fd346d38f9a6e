#pragma once

#include "core/paper/paths/pair_table.h"
#include "core/paper/paths/truncated_all_pairs.h"

namespace byway {

/// Returns the appendix's w(u, v) for every connected pair, by squaring under the distance-max-min
/// product: the largest, over the h on a shortest path, of the lesser of w(u, h) and w(h, v).
PairTable<ArcId> bottlenecksByProducts(const NormalizedGraph& network,
                                       const TruncatedAllPairs& distances, const Stage& stage = {});

} // namespace byway
