#include "ui/document/view_state.h"

namespace byway::ui {

ViewState::ViewState(const Document& document, const Engine& engine) {
    connect(&document, &Document::changed, this, [this, &document] {
        const Graph& graph = document.snapshot().graph();
        const std::pair size(graph.vertexCount(), graph.edgeCount());
        // No signal is emitted: the views are about to be notified of the change itself, and are
        // not ready before that.
        highlight_ = {};
        disjointRoutes_.reset();
        if (std::exchange(graphSize_, size) != size) {
            selection_.clear();
            proposal_.reset();
            heat_.reset();
        }
    });
    connect(&document, &Document::replaced, this, [this, &document] {
        select({});
        outlines_.reset();
        hazard_.reset();
        marksSites_ = false;
        isForTeaching_ = document.origin().path.isEmpty() && document.data().demands.isEmpty();
        setShowsReasons(isForTeaching_);
    });
    connect(&engine, &Engine::stateChanged, this, [this, &engine] {
        if (!engine.solver())
            marks_.reset();
    });
    connect(&engine, &Engine::answerChanged, this, [this, &engine] {
        const auto& answer = engine.answer();
        marks_.reset();
        const auto hits = answer ? answer->bridgingHits() : std::vector<Piece::Bridged>{};
        level_ = hits.empty() ? std::nullopt : std::optional(hits.front().level);
    });
}

void ViewState::setShown(Layer layer, bool shown) {
    if (shown != shows(layer)) {
        hidden_.flip(static_cast<std::size_t>(layer));
        emit layersChanged();
    }
}

void ViewState::setShowsReasons(bool shows) {
    showsReasons_ = shows;
    for (const Layer layer : {Layer::Keys, Layer::Priorities, Layer::BridgingSet, Layer::Hits})
        hidden_.set(static_cast<std::size_t>(layer), !shows);
    emit layersChanged();
}

void ViewState::setOutlines(std::shared_ptr<const io::Outlines> outlines) {
    outlines_ = std::move(outlines);
    emit layersChanged();
}

void ViewState::setHazard(std::shared_ptr<const HazardCurve> hazard) {
    if (hazard == hazard_)
        return;
    hazard_ = std::move(hazard);
    emit layersChanged();
}

void ViewState::setDisjointRoutes(std::optional<DisjointRoutes> routes) {
    if (std::exchange(disjointRoutes_, std::move(routes)) || disjointRoutes_)
        emit layersChanged();
}

void ViewState::setMarksSites(bool marks) {
    if (std::exchange(marksSites_, marks) != marks)
        emit layersChanged();
}

void ViewState::setProposal(std::optional<CandidateLink> link) {
    proposal_ = link;
    emit layersChanged();
}

void ViewState::setLevel(std::optional<std::size_t> level) {
    if (std::exchange(level_, level) != level)
        emit levelChanged();
}

void ViewState::setMarks(std::optional<Marks> marks) {
    marks_ = std::move(marks);
    emit layersChanged();
}

void ViewState::setHeat(std::shared_ptr<const Heat> heat) {
    heat_ = std::move(heat);
    emit layersChanged();
}

void ViewState::select(std::vector<Element> elements) {
    std::ranges::sort(elements);
    elements.erase(std::ranges::unique(elements).begin(), elements.end());
    if (elements != selection_) {
        selection_ = std::move(elements);
        emit selectionChanged();
    }
}

void ViewState::setHighlight(Highlight highlight) {
    if (highlight != highlight_) {
        highlight_ = std::move(highlight);
        emit highlightChanged();
    }
}

} // namespace byway::ui
