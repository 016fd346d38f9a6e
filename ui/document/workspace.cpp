#include "ui/document/workspace.h"

#include "core/model/failure_sets.h"

#include <set>

namespace byway::ui {

namespace {

/// Failures that have no name between them become a change each, so that each has its own chip.
void append(Scenario& scenario, const Change& change, const GraphData& data) {
    const std::vector<Change> parts =
        change.isNamed() || change.factor
            ? std::vector{change}
            : changesFailing(data, change.elements - scenario.failures());
    for (const Change& part : parts)
        if (std::ranges::count(scenario.changes, part) == 0)
            scenario.changes.push_back(part);
}

} // namespace

Workspace::Workspace() {
    QObject::connect(
        &document, &Document::cycleRefused, &view,
        [this](const QStringList& ids) { showCycle(ids); }, Qt::QueuedConnection);
}

bool Workspace::isSettled() const {
    return !loader.isBusy() && !saver.isBusy() && !layouts.isBusy() && engine.isIdle() &&
           !player.isBusy() && findings.isIdle(true);
}

std::optional<WalkthroughInput> Workspace::walkthroughInput() const {
    if (!engine.answer() || engine.answer()->scenario.slows())
        return std::nullopt;
    const auto* chosen =
        view.selection().empty() ? nullptr : std::get_if<VertexId>(&view.selection().front());
    return WalkthroughInput{document.snapshot(), *engine.solver(), engine.answer()->explanation(),
                            chosen ? *chosen : engine.answer()->query.source};
}

bool Workspace::edit(const Edit& change) {
    const auto reason = document.apply(change);
    if (reason)
        notices.error(tr("That change cannot be made."), *reason);
    return !reason;
}

bool Workspace::showCycle(const QStringList& ids) {
    const Snapshot& snapshot = document.snapshot();
    std::set<std::pair<VertexId, VertexId>> steps;
    std::vector<Failure> elements;
    for (qsizetype i = 0; i < ids.size(); ++i) {
        if (const auto from = snapshot.names().find(ids[i]),
            to = snapshot.names().find(ids[(i + 1) % ids.size()]);
            from && to) {
            steps.emplace(*from, *to);
            elements.emplace_back(*from);
        }
    }
    for (const EdgeId id : snapshot.graph().edgeIds())
        if (const Edge& edge = snapshot.graph().edge(id);
            steps.contains({edge.tail, edge.head}) ||
            (!edge.directed && steps.contains({edge.head, edge.tail})))
            elements.emplace_back(id);
    view.select(elements);
    emit view.revealWanted(elements);
    return !elements.empty();
}

Scenario Workspace::chosenScenario() const {
    return findings.isShowingWorst() ? Scenario{} : document.scenario();
}

void Workspace::setEnds(std::optional<VertexId> source, std::optional<VertexId> target) {
    document.setScenario({source, target, chosenScenario().changes});
    if (source && target)
        emit view.routeWanted();
}

void Workspace::setChanges(std::vector<Change> changes) {
    document.setScenario(
        {document.scenario().source, document.scenario().target, std::move(changes)});
    if (!document.scenario().source && !document.scenario().changes.empty())
        emit view.findingsWanted();
}

void Workspace::addChange(const Change& added) {
    Scenario next = chosenScenario();
    // Slowing the same edges again replaces their factor.
    std::erase_if(next.changes, [&](const Change& old) {
        return old.factor && added.factor && old.elements == added.elements;
    });
    append(next, added, document.data());
    try {
        if (added.factor)
            ChangedNetwork{document.snapshot(), next}; // It refuses what cannot be slowed.
    } catch (const InputError& error) {
        return notices.error(tr("That change cannot be made."), error.cause());
    }
    setChanges(std::move(next.changes));
}

void Workspace::toggleFailure(const Change& change, bool besides) {
    Scenario next = document.scenario();
    const ElementSet failed = next.failures();
    if ((change.elements - failed).empty() && (besides || change.elements == failed)) {
        next.restore(change.elements);
    } else {
        if (!besides)
            next.changes.clear();
        append(next, change, document.data());
    }
    setChanges(std::move(next.changes));
}

ElementSet Workspace::withOpposite(Element element) const {
    const auto* edge = std::get_if<EdgeId>(&element);
    const auto opposite = edge ? oppositeOf(document.snapshot().graph(), *edge) : std::nullopt;
    return opposite ? ElementSet{element, *opposite} : ElementSet{element};
}

} // namespace byway::ui
