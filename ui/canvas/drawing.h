#pragma once

#include "core/model/snapshot.h"
#include "ui/canvas/curve.h"
#include "ui/canvas/viewport.h"
#include "ui/layout/layout.h"

namespace byway::ui {

/// Holds the geometry of one snapshot: where each vertex is, and which way each edge bows so that
/// opposite and parallel ones stay apart. It is immutable.
class Drawing {
public:
    /// Whatever has not changed since `earlier` is taken from it.
    explicit Drawing(Snapshot snapshot, const Drawing* earlier = nullptr);

    const Snapshot& snapshot() const { return snapshot_; }
    const Graph& graph() const { return snapshot_.graph(); }
    QPointF point(VertexId vertex) const {
        const auto& position = snapshot_.data().vertex(vertex).position;
        return position ? *position : provisionalPosition(vertex);
    }
    const QRectF& bounds() const { return bounds_; }

    /// The curve runs from the centre of its tail to the centre of its head.
    Curve curve(EdgeId edge, const Viewport& viewport) const;
    /// When zoomed out, one line stands for all the edges between two vertices.
    bool isFirstOfBundle(EdgeId edge) const { return laneOf(edge).isFirst; }

    std::vector<VertexId> verticesIn(const Viewport& viewport, const QRectF& screenArea) const;
    /// Returns the edges that may pass through the area.
    std::vector<EdgeId> edgesNear(const Viewport& viewport, const QRectF& screenArea) const;
    /// Returns the vertex under a screen point, or else the edge.
    std::optional<Failure> elementAt(const Viewport& viewport, QPointF screenPoint) const;

private:
    struct Lane {
        /// The offset is to the right of the edge's direction. For a loop, it is the turn.
        float offset = 0;
        bool isFirst = true;
    };
    const Lane& laneOf(EdgeId edge) const {
        return lanes_.get([this] { return assignLanes(); })[index(edge)];
    }
    std::vector<Lane> assignLanes() const;

    Snapshot snapshot_;
    /// In a large graph, the thread that paints needs these first.
    Lazy<std::vector<Lane>> lanes_;
    QRectF bounds_;
};

} // namespace byway::ui
