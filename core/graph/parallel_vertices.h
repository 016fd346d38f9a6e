#pragma once

#include "core/graph/ids.h"
#include "core/support/parallel.h"

namespace byway {

inline void parallelForVertices(std::size_t count, const Stage& stage,
                                const std::function<void(VertexId)>& body) {
    parallelFor(count, stage, [&](std::size_t i) { body(idAt<VertexId>(i)); });
}

} // namespace byway
