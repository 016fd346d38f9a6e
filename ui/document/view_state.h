#pragma once

#include "core/analysis/disjoint_routes.h"
#include "core/io/layers/outlines.h"
#include "core/studies/hazard.h"
#include "core/teaching/walkthrough.h"
#include "ui/document/engine.h"
#include "ui/document/heat.h"

#include <bitset>

namespace byway::ui {

/// Lists what the canvas can show or hide.
enum class Layer {
    Shortest,
    Replacement,
    Keys,
    Priorities,
    BridgingSet,
    Hits,
    Failure,
    Names,
    Weights
};
inline constexpr std::size_t kLayerCount = 9;

/// Holds what the pointer is on, in any view. Every view highlights it.
struct Highlight {
    std::vector<Element> elements;
    std::optional<Path> route;

    bool holds(Element element) const { return std::ranges::count(elements, element) != 0; }
    bool operator==(const Highlight&) const = default;
};

/// Holds what the views share besides the document: the layers, the ladder's level, the highlight
/// and the selection.
class ViewState : public QObject {
    Q_OBJECT

public:
    ViewState(const Document& document, const Engine& engine);

    bool shows(Layer layer) const { return !hidden_.test(static_cast<std::size_t>(layer)); }
    void setShown(Layer layer, bool shown);

    /// The reasons are the keys, priorities and hits, on the canvas and in the Route tab. They
    /// start on in the teaching examples, and off in a user's own network.
    bool showsReasons() const { return showsReasons_; }
    void setShowsReasons(bool shows);
    /// Returns whether the graph is a teaching example or a new one, and not a network.
    bool isForTeaching() const { return isForTeaching_; }

    /// These are drawn behind the network, and may be null.
    const std::shared_ptr<const io::Outlines>& outlines() const { return outlines_; }
    void setOutlines(std::shared_ptr<const io::Outlines> outlines);
    /// This layer is drawn for as long as the scenario's last hazard is of it. It may be null.
    const std::shared_ptr<const HazardCurve>& hazard() const { return hazard_; }
    void setHazard(std::shared_ptr<const HazardCurve> hazard);
    /// These are drawn in place of the answer's paths. They are dropped as soon as the graph
    /// changes.
    const std::optional<DisjointRoutes>& disjointRoutes() const { return disjointRoutes_; }
    void setDisjointRoutes(std::optional<DisjointRoutes> routes);
    /// While this is set, a click on the map marks a site for the study of access.
    bool marksSites() const { return marksSites_; }
    void setMarksSites(bool marks);
    /// This link is drawn as if it had been built.
    const std::optional<CandidateLink>& proposal() const { return proposal_; }
    void setProposal(std::optional<CandidateLink> link);

    /// The level follows the answer's outermost hit, until another is chosen.
    std::optional<std::size_t> level() const { return level_; }
    void setLevel(std::optional<std::size_t> level);

    const Highlight& highlight() const { return highlight_; }
    void setHighlight(Highlight highlight);

    /// While a walkthrough's step is showing, these replace the answer's own overlays.
    const std::optional<Marks>& marks() const { return marks_; }
    void setMarks(std::optional<Marks> marks);

    /// A step's route moves from where the last step's was, and does not jump.
    bool animatesRoutes = true;

    /// This is null if there is no heat map. The map is dropped as soon as the graph changes.
    const std::shared_ptr<const Heat>& heat() const { return heat_; }
    void setHeat(std::shared_ptr<const Heat> heat);

    /// The selection is sorted, so vertices come first. It is emptied when vertices or edges are
    /// added or removed.
    const std::vector<Element>& selection() const { return selection_; }
    void select(std::vector<Element> elements);

signals:
    void layersChanged();
    void levelChanged();
    void highlightChanged();
    void selectionChanged();
    /// These ask the canvas to centre on some elements: always, or only if they are hard to see.
    void centreWanted(const std::vector<byway::Element>& elements);
    void revealWanted(const std::vector<byway::Element>& elements);
    /// The user has just chosen both ends of a route, or a failure with no route.
    void routeWanted();
    void findingsWanted();
    /// The scenario has grown past what the Network tab shows.
    void scenarioWanted();
    /// A map should show the paths of the current scenario, once they are known.
    void pathsWanted();

private:
    std::bitset<kLayerCount> hidden_;
    bool showsReasons_ = true;
    bool isForTeaching_ = true;
    std::shared_ptr<const io::Outlines> outlines_;
    std::shared_ptr<const HazardCurve> hazard_;
    std::optional<DisjointRoutes> disjointRoutes_;
    bool marksSites_ = false;
    std::optional<CandidateLink> proposal_;
    std::optional<std::size_t> level_;
    Highlight highlight_;
    std::optional<Marks> marks_;
    std::shared_ptr<const Heat> heat_;
    std::vector<Element> selection_;
    std::pair<std::size_t, std::size_t> graphSize_;
};

} // namespace byway::ui
