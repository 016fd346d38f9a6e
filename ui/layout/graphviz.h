#pragma once

#include "ui/layout/neighbours.h"

#include <chrono>

namespace byway::ui {

/// Returns positions from one of Graphviz's programs, or nothing if it is not installed. It runs as
/// a child process, since its library can be neither cancelled nor shared between threads. Throws
/// InputError if it crashes, gives no layout or outlasts `timeLimit`.
std::optional<Points> runGraphviz(const QString& program, const GraphData& data,
                                  const Control& control, std::chrono::seconds timeLimit);

} // namespace byway::ui
