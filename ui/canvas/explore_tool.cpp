#include "ui/canvas/explore_tool.h"

#include "core/model/failure_sets.h"
#include "core/report/answer_text.h"
#include "core/studies/access.h"
#include "ui/document/edits.h"

namespace byway::ui {

QString ExploreTool::hint() const {
    const Snapshot& snapshot = workspace_.document.snapshot();
    if (workspace_.view.marksSites())
        return tr("Click a place to mark it as a site, or to take the mark off. Esc ends this.");
    if (const auto& preview = workspace_.engine.preview()) {
        const AnswerText wording(snapshot, *preview);
        const Failure element = preview->query.failures.front();
        return tr("Click to fail %1: %2 · %3%4%5")
            .arg(elementName(snapshot, element), snapshot.quantity(preview->distance()),
                 wording.change(),
                 preview->answeredBy == Method::Search ? tr(" · by Dijkstra") : QString(),
                 workspace_.withOpposite(element).size() > 1 ? tr(" · Ctrl: one way or both")
                                                             : QString());
    }
    if (snapshot.data().vertices.isEmpty())
        return tr("Open a file, drop one here, or choose Draw.");
    if (workspace_.isBuildingScenario() && !scenario().source)
        return tr("Click a link to close it or reopen it, or a vertex to start a route from.");
    if (workspace_.isBuildingScenario() && scenario().query())
        return tr("Click a vertex or a link to close it, or to reopen it. Esc clears the route.");
    if (!scenario().source)
        return tr("Click a vertex to start a route from, or a link to fail it.");
    if (!scenario().target)
        return workspace_.isBuildingScenario()
                   ? tr("Click a vertex to go to. Esc clears the route.")
                   : tr("Click a vertex to go to. Esc starts over.");
    if (scenario().changes.empty())
        return tr(
            "Click a vertex or an edge to fail it, or press W for the worst. Esc starts over.");
    return tr(
        "Click to fail something else instead, or Shift-click to add a failure. Esc starts over.");
}

QCursor ExploreTool::cursor(const Pointer& pointer) const {
    return pointer.element ? Qt::PointingHandCursor : Qt::OpenHandCursor;
}

void ExploreTool::hover(std::optional<Failure> element) {
    workspace_.engine.setPreview(workspace_.view.marksSites() ? std::nullopt : element);
}

void ExploreTool::click(const Pointer& pointer) {
    workspace_.view.select({});
    if (!pointer.element)
        return;
    if (workspace_.view.marksSites())
        return markSite(pointer);
    const bool isShifted = pointer.modifiers.testFlag(Qt::ShiftModifier);
    // While a scenario is being built, a click adds to it.
    const bool besides = isShifted || workspace_.isBuildingScenario();
    if (pointer.vertex() && !scenario().query() && !isShifted)
        return scenario().source ? workspace_.setEnds(scenario().source, pointer.vertex())
                                 : workspace_.setEnds(pointer.vertex(), scenario().target);
    const bool bothWays = pointer.modifiers.testFlag(Qt::ControlModifier) != pointer.isOnMap;
    // With no route, a straight line on a map stands for its whole link, as a row of the ranking
    // does.
    if (const auto* edge = std::get_if<EdgeId>(&*pointer.element);
        edge && bothWays && !scenario().query() && !workspace_.document.data().lines()) {
        const GraphData& data = workspace_.document.data();
        return workspace_.toggleFailure(
            Change(linkBetween(data, data.edge(*edge).tail, data.edge(*edge).head).edges), besides);
    }
    workspace_.toggleFailure(bothWays ? Change(workspace_.withOpposite(*pointer.element))
                                      : Change(*pointer.element),
                             besides);
}

void ExploreTool::markSite(const Pointer& pointer) {
    const GraphData& data = workspace_.document.data();
    const auto gapTo = [&](VertexId end) {
        return QLineF(data.vertex(end).position.value_or(QPointF()), pointer.drawing).length();
    };
    const auto* edge = std::get_if<EdgeId>(&*pointer.element);
    const VertexId site =
        edge ? std::ranges::min({data.edge(*edge).tail, data.edge(*edge).head}, {}, gapTo)
             : *pointer.vertex();
    workspace_.edit(edits::setSite({site}, !data.attribute(site, kSiteAttribute)));
}

bool ExploreTool::press(const QKeyEvent& key) {
    const auto& profile = workspace_.engine.profile();
    // These keys would replace all of a scenario that is being built, which cannot be undone.
    const bool isBuilding = workspace_.isBuildingScenario();
    const bool hasPath = profile && !profile->entries.empty() && !isBuilding;
    if (key.key() == Qt::Key_Escape && workspace_.view.marksSites()) {
        workspace_.view.setMarksSites(false);
    } else if (key.key() == Qt::Key_Escape) {
        workspace_.view.select({});
        // Outside the Scenario tab, a second Esc starts over, and a notice offers the changes back.
        if (isBuilding && (scenario().source || workspace_.findings.isInScenarioTab()))
            workspace_.setEnds({}, {});
        else
            workspace_.document.setScenario({});
    } else if (hasPath && key.key() == Qt::Key_W) {
        workspace_.setChanges({profile->worst()->element});
    } else if (hasPath && (key.key() == Qt::Key_Right || key.key() == Qt::Key_Left)) {
        walk(key.key() == Qt::Key_Right ? 1 : -1);
    } else {
        return false;
    }
    return true;
}

/// From off the path, the walk starts at the end that it moves away from.
void ExploreTool::walk(int step) {
    const auto& entries = workspace_.engine.profile()->entries;
    const auto at = std::ranges::find_if(
        entries, [failed = FailureSet(scenario().failures())](const auto& entry) {
            return failed.contains(entry.element);
        });
    const std::ptrdiff_t last = std::ssize(entries) - 1;
    const std::ptrdiff_t next =
        at == entries.end() ? (step > 0 ? 0 : last)
                            : std::clamp<std::ptrdiff_t>(at - entries.begin() + step, 0, last);
    workspace_.setChanges({entries[static_cast<std::size_t>(next)].element});
}

} // namespace byway::ui
