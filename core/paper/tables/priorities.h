#pragma once

#include "core/graph/ids.h"
#include "core/support/random.h"

#include <span>

namespace byway {

/// A priority runs from 1 to kTopPriority. A vertex has priority c with probability 1 / 2^c.
using Priority = std::uint8_t;
inline constexpr Priority kTopPriority = 16;
using Priorities = IdVector<VertexId, Priority>;

/// Depends on nothing but its arguments, so a vertex that keeps its `key` keeps its priority.
Priority drawPriority(Seed seed, std::uint64_t key);
/// Uses each vertex's number as its key.
Priorities drawPriorities(Seed seed, std::size_t vertexCount);

/// Returns the key vertices of `path`, in order, each once: those that outrank all before them, and
/// those that outrank all after them. Both ends are keys.
std::vector<VertexId> keyVertices(std::span<const VertexId> path, const Priorities& priorities);

} // namespace byway
