#pragma once

#include "ui/canvas/label_placer.h"
#include "ui/canvas/scene.h"

#include <set>

namespace byway::ui {

/// Vertices off the paths show their names from this spacing in pixels.
inline constexpr double kSpacingForNames = 30;
/// With more vertices than this in view, only those on the paths are labelled.
inline constexpr std::size_t kMostLabelled = 400;

/// Finds room for the labels of one scene, clear of its vertices and of each other. Each place that
/// it returns is taken from then on, so ask for the most important first.
class LabelLayout {
public:
    explicit LabelLayout(const Scene& scene);

    /// This is empty if there are more than kMostLabelled.
    const std::vector<VertexId>& inView() const { return inView_; }
    const std::set<VertexId>& pathVertices() const { return pathVertices_; }
    const std::set<EdgeId>& pathEdges() const { return pathEdges_; }
    bool isFailed(Failure element) const { return failed_.contains(element); }
    bool isEnd(VertexId vertex) const {
        return vertex == scene_.overlay.source || vertex == scene_.overlay.target;
    }

    void reserve(const QRectF& box, bool keepsBadgesOff);
    /// With `insist`, there is always a place, though it may cover something.
    std::optional<QRectF> placeBeside(VertexId vertex, QSizeF size, bool insist);
    std::optional<QRectF> placeAlong(EdgeId edge, QSizeF size);
    /// Returns the centre for a priority's badge.
    std::optional<QPointF> placeBadge(VertexId vertex);

private:
    double radiusOf(VertexId vertex) const;
    double reachOf(VertexId vertex) const;
    void reserveDisc(VertexId vertex);
    void findDepartures();
    bool belongsTo(VertexId vertex, const QRectF& box) const;
    int edgesToward(VertexId vertex, QPointF direction) const;

    const Scene& scene_;
    std::vector<VertexId> inView_;
    std::set<VertexId> pathVertices_;
    std::set<EdgeId> pathEdges_;
    FailureSet failed_{scene_.overlay.failures};
    LabelPlacer placer_{scene_.viewport.area};
    LabelPlacer badges_{scene_.viewport.area};
    LabelPlacer arrowheads_{scene_.viewport.area};
    std::vector<std::pair<VertexId, QPointF>> centres_;
    std::multimap<VertexId, EdgeId> departures_;
};

} // namespace byway::ui
