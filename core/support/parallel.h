#pragma once

#include "core/support/control.h"
#include "core/support/threads.h"

namespace byway {

/// Calls `body(i)` for each i below `count`, on all threads, reporting to and obeying `stage`.
void parallelFor(std::size_t count, const Stage& stage,
                 const std::function<void(std::size_t)>& body);

} // namespace byway
