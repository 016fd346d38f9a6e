#pragma once

#include "core/graph/ids.h"
#include "core/support/control.h"

namespace byway {

/// Calls `body(i)` for each i below `count`, on all threads, reporting to and obeying `stage`.
void parallelFor(std::size_t count, const Stage& stage,
                 const std::function<void(std::size_t)>& body);

inline void parallelForVertices(std::size_t count, const Stage& stage,
                                const std::function<void(VertexId)>& body) {
    parallelFor(count, stage, [&](std::size_t i) { body(idAt<VertexId>(i)); });
}

/// Runs `work` with parallelFor limited to `threads`, or on every core if that is not given.
void withThreads(std::optional<int> threads, const std::function<void()>& work);

} // namespace byway
