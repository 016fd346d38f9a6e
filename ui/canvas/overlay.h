#pragma once

#include "ui/document/view_state.h"

#include <QPolygonF>

namespace byway::ui {

/// A hazard's layer, and the threshold that it is drawn for.
struct HazardShading {
    std::shared_ptr<const HazardCurve> layer;
    /// Without this, all of the layer closes edges.
    std::optional<double> above;

    bool closes(double value) const { return value > above; }
    bool operator==(const HazardShading&) const = default;
};

/// Holds the part of an Overlay that is painted with the graph, and kept between frames.
struct Background {
    bool isDimmed = false;
    bool names = true;
    std::shared_ptr<const Heat> heat;
    std::shared_ptr<const io::Outlines> outlines;
    HazardShading hazard;
    bool hasStrongEdges = false;

    bool operator==(const Background&) const = default;
};

/// Holds everything that is highlighted on the drawing, as a plain value. What is switched off is
/// left out.
struct Overlay {
    std::optional<VertexId> source;
    std::optional<VertexId> target;
    std::vector<Failure> failures;
    std::vector<EdgeId> slowed;
    /// The capacity of these has been changed.
    std::vector<EdgeId> narrowed;
    std::optional<Path> shortest;
    std::optional<Path> replacement;
    /// This is the replacement path for the element under the pointer.
    std::optional<Path> preview;

    std::shared_ptr<const Heat> heat;
    std::shared_ptr<const io::Outlines> outlines;
    HazardShading hazard;
    std::vector<Loop> loops;
    std::vector<Path> disjointRoutes;
    /// Every route passes these, so no two are disjoint.
    std::vector<Failure> bottleneck;
    std::optional<CandidateLink> proposal;
    /// This is the true path, if the oracle is wrong.
    std::optional<Path> missed;
    bool isUncertified = false;
    /// These come from a walkthrough's step: see Marks.
    std::vector<Path> bands;
    std::vector<Failure> faded;
    std::vector<EdgeId> tree;

    std::vector<VertexId> keys;
    std::optional<BridgingSet> bridgingSet;
    /// These are the hits of the chosen level, and those of the other levels.
    std::vector<Failure> hits;
    std::vector<Failure> otherHits;
    Highlight highlight;
    std::vector<Failure> selection;

    QString replacementName;
    bool ranks = false;
    bool priorities = false;
    bool names = true;
    bool weights = true;
    /// A map otherwise shows its lengths only from close up.
    bool weightsOnMaps = false;
    /// A projector or a printer washes out thin, pale lines.
    bool hasStrongEdges = false;

    /// These come from a walkthrough's step too. Its other route is in `highlight`.
    std::optional<Path> dropped;
    QString otherRouteName;
    QString bandName;
    std::map<VertexId, QString> captions;
    /// Unless this is empty, it is drawn in place of `replacement`. It is in screen coordinates.
    QPolygonF movingRoute;

    bool has(Layer layer) const;
    /// Returns the edges that are faded, or that have a faded end, in order.
    std::vector<EdgeId> fadedEdges(const Graph& graph) const;

    /// Returns whether a key's diamond or a hit's ring stands out round the vertex.
    bool hasWideRing(VertexId vertex) const {
        return std::ranges::count(keys, vertex) != 0 ||
               std::ranges::count(hits, Failure(vertex)) != 0;
    }
    bool hasPath() const {
        return shortest || replacement || !tree.empty() || !disjointRoutes.empty();
    }
    Background background() const {
        return {hasPath() || heat, names, heat, outlines, hazard, hasStrongEdges};
    }
};

/// Marks that carry a query of their own are drawn for that, and not for `given`.
Overlay overlayOf(const Scenario& given, const Marks& marks);

/// `answer` may lag a moment behind `scenario`, but is for the same graph.
Overlay overlayOf(const Scenario& scenario, const std::optional<RouteAnswer>& answer,
                  const ViewState& view);

} // namespace byway::ui
