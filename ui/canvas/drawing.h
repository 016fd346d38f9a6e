#pragma once

#include "core/model/projection.h"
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
    Drawing(const Drawing&) = delete;
    Drawing& operator=(const Drawing&) = delete;

    const Snapshot& snapshot() const { return snapshot_; }
    const Graph& graph() const { return snapshot_.graph(); }
    QPointF point(VertexId vertex) const {
        const auto& position = snapshot_.data().vertex(vertex).position;
        return position ? *position : provisionalPosition(vertex);
    }
    const QRectF& bounds() const { return bounds_; }

    /// This is set while the vertices are where the file's coordinates put them on the ground.
    const Projection* map() const { return isInPlace_ && projection_ ? &*projection_ : nullptr; }
    /// On a street map, the edges are labelled in place of the vertices.
    bool isStreetMap() const { return map() && hasStreetNames_; }

    /// The curve runs from the centre of its tail to the centre of its head.
    Curve curve(EdgeId edge, const Viewport& viewport) const;
    /// Returns a path's edge number `i`, in the direction that the path takes it.
    Curve step(const Path& path, std::size_t i, const Viewport& viewport) const {
        const Curve own = curve(path.edges[i], viewport);
        return graph().edge(path.edges[i]).tail == path.vertices[i] ? own : own.reversed();
    }
    /// When zoomed out, one line stands for all the edges between two vertices, unless they have
    /// lines of their own.
    bool isRedundant(EdgeId edge) const {
        return !laneOf(edge).isFirst && (!map() || laneOf(edge).line == Line::None);
    }
    /// On a map, the arcs that run both ways between two vertices are one line, with no arrowhead.
    bool hasArrowhead(EdgeId edge) const {
        return graph().edge(edge).directed && !(map() && laneOf(edge).isTwoWay);
    }

    std::vector<VertexId> verticesIn(const Viewport& viewport, const QRectF& screenArea) const;
    /// Returns the edges that may pass through the area.
    std::vector<EdgeId> edgesNear(const Viewport& viewport, const QRectF& screenArea) const;
    /// Returns the vertices inside a polygon on screen, and the edges that reach into it.
    std::vector<Element> elementsIn(const Viewport& viewport, const QPolygonF& area) const;
    /// Returns the vertex under a screen point, or else the edge.
    std::optional<Element> elementAt(const Viewport& viewport, QPointF screenPoint) const;

private:
    enum class Line : std::uint8_t { None, Forward, Backward };
    struct Lane {
        /// The offset is to the right of the edge's direction. For a loop, it is the turn.
        float offset = 0;
        bool isFirst = true;
        bool isTwoWay = false;
        Line line = Line::None;
        /// Its own line strays this far outside the box of its ends.
        float reach = 0;
    };
    const Lane& laneOf(EdgeId edge) const {
        return lanes_.get([this] { return assignLanes(); })[index(edge)];
    }
    std::vector<Lane> assignLanes() const;
    void findLines(std::vector<Lane>& lanes) const;
    /// Returns whether the short way between its ends is round the back of the map.
    bool goesRound(EdgeId edge) const;
    void measure();

    Snapshot snapshot_;
    /// In a large graph, the thread that paints needs these first.
    Lazy<std::vector<Lane>> lanes_;
    QRectF bounds_;
    QRectF homeBounds_;
    bool isInPlace_ = false;
    std::optional<Projection> projection_;
    bool hasStreetNames_ = false;
    /// This points into the snapshot, and may be null.
    const Column* lines_ = nullptr;
};

} // namespace byway::ui
