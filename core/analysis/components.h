#pragma once

#include "core/graph/graph.h"

namespace byway {

enum class Connection { Weak, Strong };

/// Numbers each vertex's component. A zone is strongly connected to nothing.
std::vector<std::size_t> componentsOf(const Graph& graph, Connection connection);

} // namespace byway
