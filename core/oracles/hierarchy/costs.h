#pragma once

#include "core/oracles/hierarchy/hierarchy.h"

namespace byway {

/// An undirected edge counts twice.
inline std::size_t arcCountOf(const Graph& graph) {
    return graph.edgeCount() +
           static_cast<std::size_t>(std::ranges::count(graph.edges(), false, &Edge::directed));
}

// These predict seconds on one core, from counts alone, so a choice made by them is repeatable.
// Only their ratios matter. They were fitted on road networks and grids.

/// This is for one search of the whole graph.
inline double searchSeconds(const Graph& graph) {
    return 45e-9 * static_cast<double>(graph.vertexCount()) +
           10e-9 * static_cast<double>(arcCountOf(graph));
}

/// This is known before the size is, so it tells whether finding the size can pay.
inline double orderingSeconds(const Graph& graph) {
    return 1e-3 + 30 * searchSeconds(graph);
}

inline double customizingSeconds(const HierarchySize& size) {
    return 8e-9 * size.triangles + 80e-9 * static_cast<double>(size.shortcuts);
}

/// This is for one route, once the hierarchy has been customized for the intact graph.
inline double routeSeconds(const Graph& graph, const HierarchySize& size) {
    const auto height = static_cast<double>(size.height);
    return 0.05 * searchSeconds(graph) + 1.5e-9 * height * height;
}

} // namespace byway
