#pragma once

#include "core/paper/products/multiplier.h"

// These functions find all distances in an undirected graph. Each takes its symmetric matrix of
// weights, with a zero diagonal; the graph need not be connected.

namespace byway {

using Distances = Matrix<std::uint32_t>;

/// Runs Seidel's algorithm, in hops: every finite weight counts as 1. It uses ordinary products
/// only.
Distances seidel(const Distances& weights, const Control& control = {});

/// Runs Shoshan and Zwick's algorithm, for weights from 1 to `heaviest`. Its products' entries stay
/// within twice the next power of two, however long the paths are.
Distances shoshanZwick(const Distances& weights, std::uint32_t heaviest,
                       const Multiplier& multiplier);

} // namespace byway
