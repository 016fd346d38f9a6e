#include "ui/canvas/overlay.h"

namespace byway::ui {

Overlay overlayOf(const io::Scenario& scenario, const std::optional<Explanation>& answer,
                  const ViewState& view) {
    Overlay overlay;
    overlay.source = scenario.source;
    overlay.target = scenario.target;
    if (view.shows(Layer::Failure))
        overlay.failures = scenario.failures;
    overlay.spot = view.spot();
    overlay.selection = view.selection();
    overlay.priorities = view.shows(Layer::Priorities);
    overlay.names = view.shows(Layer::Names);
    overlay.weights = view.shows(Layer::Weights);
    if (!answer)
        return overlay;

    if (view.shows(Layer::Shortest))
        overlay.shortest = answer->intact;
    if (view.shows(Layer::Replacement) && !answer->query.failures.empty())
        overlay.replacement = answer->replacement;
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
