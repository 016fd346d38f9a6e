#pragma once

#include "core/model/graph_data.h"
#include "core/support/control.h"

namespace byway::ui {

enum class LayoutKind { Force, Layered, Circular, FromFile };

struct Layout {
    QList<QPointF> positions;
    /// Graphviz was wanted, and is not installed.
    bool lackedGraphviz = false;
};

/// Throws Cancelled, or InputError if Graphviz fails.
Layout layOut(const GraphData& data, LayoutKind kind, const Control& control);

/// Keeps each position that there is, and puts the other vertices among their neighbours.
/// With no position at all, it is a force layout.
Layout completeLayout(const GraphData& data, const Control& control);

/// A spiral that leaves room for each vertex: where one waits for its layout.
QPointF provisionalPosition(VertexId vertex);

} // namespace byway::ui
