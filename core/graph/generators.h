#pragma once

#include "core/graph/graph.h"
#include "core/support/random.h"

namespace byway {

enum class Family { Grid, RingWithChords, Geometric, Layered, Dense, Sparse };

/// Says how two vertices are joined: by an arc each way, one arc, or an undirected edge.
enum class Joining { TwoArcs, OneArc, Undirected };

struct GeneratorOptions {
    Family family = Family::Grid;
    /// A grid or a layered graph takes the nearest size that fills its rows.
    std::size_t vertices = 36;
    Length leastWeight = 1;
    Length mostWeight = 9;
    /// Sparse and Dense draw each direction by itself, so they take TwoArcs as OneArc.
    Joining joining = Joining::TwoArcs;
    Seed seed = 1;
};

struct Point {
    double x = 0;
    double y = 0;
};

struct Generated {
    Graph graph;
    /// Neighbours lie about 1 apart.
    IdVector<VertexId, Point> positions;
};

/// A Sparse graph has five arcs per vertex, and a Dense one has half of all possible arcs.
Generated generate(const GeneratorOptions& recipe);

} // namespace byway
