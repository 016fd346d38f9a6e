#pragma once

#include "core/paper/builders/build_observer.h"
#include "core/paper/tables/parts.h"

// These functions read the paper's tables cell by cell. Ids and lengths are the NormalizedGraph's.

namespace byway {

enum class CellKind { CoveredBySource, CoveredByTarget, Key, Segment, LastEdge };

/// Says which failure a cell is for, by positions on its pair's shortest path.
struct CellPlace {
    Cell cell;
    CellKind kind = CellKind::LastEdge;
    /// These are the failed vertex twice, a segment's two keys, or the ends of the last edge.
    std::size_t first = 0;
    std::size_t last = 0;
    /// For a segment this is its y.
    Fault fault;
};

/// Returns the cells of a pair in path order: none if it has no path, or is one vertex.
std::vector<CellPlace> cellsOf(const OracleParts& parts, VertexId u, VertexId v);
CellPlace placeOf(const OracleParts& parts, const Cell& cell);

/// Returns the cells that a query of the graph's reads: none unless it has a single failure, which
/// is on the shortest path and is not one of its ends.
std::vector<Cell> cellsRead(const OracleParts& parts, const Query& query);

/// Returns uv, which must exist, in the graph's own ids.
Path shortestPathOf(const OracleParts& parts, VertexId u, VertexId v);
/// Returns the finished oracle's path from u to v without `fault`, in the graph's own ids.
std::optional<Path> replacementPathOf(const OracleParts& parts, VertexId u, VertexId v,
                                      Fault fault);
/// Returns that path only if it has `length`. A level that missed may have had a longer one.
std::optional<Path> replacementPathOf(const OracleParts& parts, VertexId u, VertexId v, Fault fault,
                                      Length length);
/// Returns the two ends of a bridging vertex or a heavy arc, and its weight.
Arc spanOf(const NormalizedGraph& network, Witness bridge);
/// Returns the two replacement paths that meet at `bridge`, joined. Both must exist.
Path bridgedPathOf(const OracleParts& parts, VertexId u, VertexId v, Fault fault, Witness bridge);
/// Returns the path that a filled cell stands for.
Path storedPathOf(const OracleParts& parts, const CellPlace& place);

/// Compares what is stored with a table of answers, for one pair or for all.
struct CellCount {
    std::size_t cells = 0;
    /// The full table has an answer for each edge and each inner vertex of each shortest path.
    std::size_t fullTable = 0;
};
CellCount countCells(const Tables& tables, VertexId u, VertexId v);
CellCount countCells(const Tables& tables, const Control& control = {});

} // namespace byway
