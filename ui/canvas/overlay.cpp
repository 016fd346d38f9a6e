#include "ui/canvas/overlay.h"

#include "core/graph/derived_graphs.h"

namespace byway::ui {

bool Overlay::has(Layer layer) const {
    switch (layer) {
    case Layer::Shortest:
        return shortest.has_value();
    case Layer::Replacement:
        return replacement.has_value();
    case Layer::Keys:
        return !keys.empty();
    case Layer::Priorities:
        return priorities;
    case Layer::BridgingSet:
        return bridgingSet.has_value();
    case Layer::Hits:
        return !hits.empty() || !otherHits.empty();
    case Layer::Failure:
        return !failures.empty();
    case Layer::Names:
        return names;
    case Layer::Weights:
        break;
    }
    return weights;
}

std::vector<EdgeId> Overlay::fadedEdges(const Graph& graph) const {
    const FailureSet gone(faded);
    std::vector<EdgeId> edges;
    if (!faded.empty())
        std::ranges::copy_if(graph.edgeIds(), std::back_inserter(edges),
                             [&](EdgeId id) { return isLost(graph, gone, id); });
    return edges;
}

Overlay overlayOf(const Scenario& given, const Marks& marks) {
    const Scenario scenario = marks.query        ? Scenario::of(*marks.query)
                              : marks.hidesQuery ? Scenario{}
                                                 : given;
    return {.source = scenario.source,
            .target = scenario.target,
            .failures = scenario.failures(),
            .slowed = scenario.scaledEdges(Factor::Of::Lengths),
            .narrowed = scenario.scaledEdges(Factor::Of::Capacity),
            .shortest = marks.shortest,
            .replacement = marks.route,
            .bands = marks.bands,
            .faded = marks.faded,
            .tree = marks.tree,
            .keys = marks.keys,
            .bridgingSet = marks.bridgingSet,
            .hits = marks.hits,
            .highlight = {marks.highlighted, marks.otherRoute},
            .replacementName = marks.routeName,
            .ranks = marks.ranks,
            .priorities = marks.priorities,
            .dropped = marks.dropped,
            .otherRouteName = marks.otherRouteName,
            .bandName = marks.bandName,
            .captions = marks.captions};
}

Overlay overlayOf(const Scenario& scenario, const std::optional<RouteAnswer>& answer,
                  const ViewState& view) {
    Overlay overlay = overlayOf(scenario, view.marks().value_or(Marks{}));
    overlay.isUncertified = answer && !answer->isCertified;
    if (view.marks())
        return overlay;
    if (!view.shows(Layer::Failure))
        overlay.failures.clear();
    overlay.highlight = view.highlight();
    overlay.selection = view.selection();
    // Under a heat map, the oracle's own marks would only be clutter.
    overlay.heat = view.heat();
    overlay.outlines = view.outlines();
    overlay.proposal = view.proposal();
    if (const auto last = lastHazardIn(scenario); last && view.hazard())
        if (const Hazard& hazard = *scenario.changes[*last].hazard();
            hazard.path == view.hazard()->hazard.path)
            overlay.hazard = {view.hazard(), view.hazard()->exposure.thresholdOf(hazard)};
    for (const Change& change : scenario.changes)
        if (const auto* loop = std::get_if<Loop>(&change.origin))
            overlay.loops.push_back(*loop);
    overlay.priorities = view.shows(Layer::Priorities) && !overlay.heat;
    overlay.names = view.shows(Layer::Names);
    overlay.weights = view.shows(Layer::Weights);
    if (const auto& found = view.disjointRoutes()) {
        overlay.disjointRoutes = found->routes;
        if (found->mostRoutes == 1)
            overlay.bottleneck = found->cut;
        overlay.priorities = false;
        return overlay;
    }
    if (!answer)
        return overlay;

    overlay.missed = answer->missed;
    if (view.shows(Layer::Shortest))
        overlay.shortest = answer->intact;
    if (view.shows(Layer::Replacement) && answer->replacement != answer->intact)
        overlay.replacement = answer->replacement;
    if (overlay.heat)
        return overlay;
    if (view.shows(Layer::Keys))
        overlay.keys = answer->keyVertices;
    if (view.shows(Layer::BridgingSet) && view.level() > 0U && view.level() < answer->levels.size())
        overlay.bridgingSet = answer->levels[*view.level()].bridgingSet;
    if (view.shows(Layer::Hits))
        for (const Piece::Bridged& hit : answer->bridgingHits())
            (hit.level == view.level() ? overlay.hits : overlay.otherHits).push_back(hit.element());
    return overlay;
}

} // namespace byway::ui
