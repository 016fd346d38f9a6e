#pragma once

#include "core/oracles/runs/row_paths.h"
#include "core/paper/tables/explanation.h"

namespace byway {

/// Works out the paper's three terms for `fault`, which lies between the keys at positions `first`
/// and `last` of the `intact` path. The runs oracle stores none of them: each is a query of its
/// own, from the row of the source or from that of the first key.
Segment segmentFromRows(const NormalizedGraph& network, const RowPaths& fromSource,
                        const RowPaths& fromKey, const Path& intact, std::size_t first,
                        std::size_t last, Fault fault);

/// Returns `replacement` as a Traced piece, joined to the intact part of the winning term, if any.
Piece unfoldingOf(const Graph& graph, const Path& replacement,
                  const std::optional<Segment>& segment);

} // namespace byway
