#pragma once

#include "core/model/graph_data.h"
#include "core/support/control.h"

namespace byway::ui {

enum class LayoutKind { Force, Layered, Circular, FromFile };

struct Layout {
    QList<QPointF> positions;
    /// If this is set, Graphviz was needed but is not installed.
    bool lackedGraphviz = false;
};

/// Throws Cancelled, or InputError if Graphviz fails.
Layout layOut(const GraphData& data, LayoutKind kind, const Control& control);

/// Keeps each position that there is, and puts the other vertices among their neighbours.
/// With no position at all, it is a force layout.
Layout completeLayout(const GraphData& data, const Control& control);

/// Returns where a vertex stays until it is laid out: on a spiral that leaves room for each vertex.
QPointF provisionalPosition(VertexId vertex);

} // namespace byway::ui
