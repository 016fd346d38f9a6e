#pragma once

#include "core/teaching/walkthrough.h"
#include "ui/document/engine.h"
#include "ui/document/heat.h"

#include <bitset>

namespace byway::ui {

/// What the canvas can show or hide.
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

/// What the pointer is on, wherever that is. Every view lights it.
struct Highlight {
    std::vector<Failure> elements;
    std::optional<Path> route;

    bool holds(Failure element) const { return std::ranges::count(elements, element) != 0; }
    bool operator==(const Highlight&) const = default;
};

/// What the views share besides the document: the layers, the ladder's level, the highlight and the
/// selection.
class ViewState : public QObject {
    Q_OBJECT

public:
    ViewState(const Document& document, const Engine& engine);

    bool shows(Layer layer) const { return !hidden_.test(static_cast<std::size_t>(layer)); }
    void setShown(Layer layer, bool shown);

    /// Follows the answer's outermost hit, until another is chosen.
    std::optional<std::size_t> level() const { return level_; }
    void setLevel(std::optional<std::size_t> level);

    const Highlight& highlight() const { return highlight_; }
    void setHighlight(Highlight highlight);

    /// While a walkthrough's step is showing, these stand in for the answer's own overlays.
    const std::optional<Marks>& marks() const { return marks_; }
    void setMarks(std::optional<Marks> marks);

    /// Null for none. It is dropped as soon as the graph changes.
    const std::shared_ptr<const Heat>& heat() const { return heat_; }
    void setHeat(std::shared_ptr<const Heat> heat);

    /// Sorted, so vertices come first. It is emptied when vertices or edges come or go.
    const std::vector<Failure>& selection() const { return selection_; }
    void select(std::vector<Failure> elements);

signals:
    void layersChanged();
    void levelChanged();
    void highlightChanged();
    void selectionChanged();
    /// Asks the canvas to centre on an element; or to do so only if it is out of sight.
    void centreWanted(byway::Failure element);
    void revealWanted(byway::Failure element);

private:
    std::bitset<kLayerCount> hidden_;
    std::optional<std::size_t> level_;
    Highlight highlight_;
    std::optional<Marks> marks_;
    std::shared_ptr<const Heat> heat_;
    std::vector<Failure> selection_;
    std::pair<std::size_t, std::size_t> graphSize_;
};

} // namespace byway::ui
