#include "ui/route/profile_panel.h"

#include "core/model/streets.h"
#include "core/report/wording.h"

namespace byway::ui {

ProfilePanel::ProfilePanel(Workspace& workspace)
    : workspace_(workspace), hint_(plainLabel({}, "muted")), chart_(new BarChart) {
    column()->addLayout(
        rowOf({plainLabel(tr("What each failure on the shortest path costs by itself"), "heading"),
               nullptr, hint_}));
    column()->setContentsMargins(14, 9, 14, 6);
    column()->setSpacing(0);
    add(chart_, 1);
    hint_->setMinimumWidth(1);
    chart_->setObjectName("profile");
    chart_->setAccessibleName(tr("Cost of each failure along the path"));

    connect(chart_, &BarChart::clicked, this,
            [this](int bar) { workspace_.toggleFailure(elements_.at(bar)); });
    connect(chart_, &BarChart::hovered, this, [this](std::optional<int> bar) {
        workspace_.view.setHighlight(bar ? Highlight{{elements_.at(*bar)}, {}} : Highlight{});
        workspace_.engine.setPreview(bar ? std::optional(elements_.at(*bar)) : std::nullopt);
    });
    connect(&workspace.document, &Document::replaced, this, [this] {
        hasPlace_ = !workspace_.document.data().edges.isEmpty();
        setShown(shown_);
    });
    connect(&workspace.document, &Document::scenarioChanged, this, [this] { setShown(shown_); });
    connect(&workspace.view, &ViewState::layersChanged, this, [this] {
        if (const bool shows = workspace_.view.showsReasons();
            std::exchange(marksKeys_, shows) != shows)
            refresh();
    });
    connect(&workspace.player, &BuildPlayer::changed, this, [this] { setShown(shown_); });
    connect(&workspace.engine, &Engine::profileChanged, this, &ProfilePanel::refresh);
    connect(&workspace.engine, &Engine::answerChanged, this, &ProfilePanel::refresh);
    connect(&workspace.view, &ViewState::highlightChanged, this, &ProfilePanel::mark);
    refresh();
}

void ProfilePanel::setShown(Shown shown) {
    shown_ = shown;
    const bool hasRoute = workspace_.document.scenario().query().has_value();
    hasPlace_ = hasPlace_ || hasRoute;
    setVisible(shown != Shown::Never && !workspace_.player.isActive() &&
               !workspace_.isBuildingScenario() &&
               (hasRoute || (shown == Shown::KeepsPlace && hasPlace_)));
}

void ProfilePanel::refresh() {
    setShown(shown_);
    const Snapshot& snapshot = workspace_.document.snapshot();
    const auto& profile = workspace_.engine.profile();
    const auto& answer = workspace_.engine.answer();
    QList<BarChart::Bar> bars;
    elements_.clear();
    for (std::size_t i = 0; profile && answer && i < profile->entries.size(); ++i) {
        const auto& [element, distance] = profile->entries[i];
        const auto* vertex = std::get_if<VertexId>(&element);
        const bool isKey =
            marksKeys_ && vertex && std::ranges::count(answer->keyVertices, *vertex) != 0;
        // An undirected edge is named in the direction that the path takes it.
        const QString name = vertex ? abbreviatedJunction(snapshot.name(*vertex))
                                    : snapshot.name(profile->path.vertices[i / 2]) + u'→' +
                                          snapshot.name(profile->path.vertices[i / 2 + 1]);
        const Length added = distance.value_or(profile->path.length) - profile->path.length;
        elements_ << element;
        bars.append({static_cast<double>(added),
                     !distance ? BarChart::Tone::Alarm
                     : vertex  ? BarChart::Tone::Strong
                               : BarChart::Tone::Pale,
                     distance ? u'+' + roughText(added, snapshot.scaled().scale) : tr("cut off"),
                     isKey ? "◇ " + name : name, vertex == nullptr});
    }
    hint_->setText(bars.isEmpty() ? QString()
                   : profile->answeredBy == Method::Search
                       ? tr("by Dijkstra's search · click a bar to fail it")
                       : tr("click a bar to fail that element"));
    chart_->setBars(std::move(bars));
    chart_->setPlaceholder(!workspace_.document.scenario().query()
                               ? tr("Choose a source and a target.")
                           : answer && !answer->intact ? tr("There is no path to break.")
                           : profile                   ? tr("The path has no edges.")
                                                       : tr("Working it out…"));
    // An arc and its opposite cost what the one on the path does.
    const bool isOne = answer && !answer->scenario.slows() &&
                       isSingleFailure(snapshot.graph(), answer->query.failures);
    chart_->setChosen(isOne ? barOf(answer->query.failures) : std::nullopt);
    mark();
}

void ProfilePanel::mark() {
    chart_->setHighlighted(barOf(workspace_.view.highlight().elements));
}

std::optional<int> ProfilePanel::barOf(const std::vector<Failure>& elements) const {
    for (int bar = 0; bar < elements_.size(); ++bar)
        if (std::ranges::count(elements, elements_.at(bar)) != 0)
            return bar;
    return std::nullopt;
}

} // namespace byway::ui
