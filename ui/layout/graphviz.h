#pragma once

#include "ui/layout/neighbours.h"

namespace byway::ui {

/// Positions from one of Graphviz's programs, or nothing if it is not installed. It runs as a
/// child process, since its library can be neither cancelled nor shared between threads.
std::optional<Points> runGraphviz(const QString& program, const GraphData& data,
                                  const Control& control);

} // namespace byway::ui
