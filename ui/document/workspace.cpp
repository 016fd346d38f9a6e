#include "ui/document/workspace.h"

#include <set>

namespace byway::ui {

Workspace::Workspace() {
    QObject::connect(
        &document, &Document::cycleRefused, &view,
        [this](const QStringList& ids) { showCycle(ids); }, Qt::QueuedConnection);
}

bool Workspace::isSettled() const {
    return !loader.isBusy() && !saver.isBusy() && !layouts.isBusy() && engine.isIdle() &&
           findings.isIdle(true);
}

std::optional<WalkthroughInput> Workspace::walkthroughInput() const {
    if (!engine.answer())
        return std::nullopt;
    const auto* chosen =
        view.selection().empty() ? nullptr : std::get_if<VertexId>(&view.selection().front());
    return WalkthroughInput{document.snapshot(), *engine.solver(), *engine.answer(),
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
    document.setScenario({source, target, chosenScenario().failures});
    if (source && target)
        emit view.routeWanted();
}

void Workspace::fail(std::vector<Failure> failures) {
    document.setScenario(
        {document.scenario().source, document.scenario().target, std::move(failures)});
    if (!document.scenario().source && !document.scenario().failures.empty())
        emit view.findingsWanted();
}

void Workspace::addFailure(const NamedFailure& added) {
    std::vector<Failure> next = chosenScenario().failures;
    FailureSet failed(next);
    std::ranges::copy_if(added.elements, std::back_inserter(next),
                         [&](Failure f) { return failed.insert(f); });
    if (!added.name.isEmpty())
        findings.nameFailures(added);
    fail(std::move(next));
}

void Workspace::restore(const std::vector<Failure>& elements) {
    std::vector<Failure> next = document.scenario().failures;
    std::erase_if(next,
                  [restored = FailureSet(elements)](Failure f) { return restored.contains(f); });
    fail(std::move(next));
}

void Workspace::toggleFailures(const std::vector<Failure>& elements, bool besides) {
    const FailureSet failed(document.scenario().failures);
    const bool haveFailed =
        std::ranges::all_of(elements, [&](Failure f) { return failed.contains(f); });
    if (haveFailed && (besides || elements.size() == document.scenario().failures.size()))
        return restore(elements);
    std::vector<Failure> next = besides ? document.scenario().failures : std::vector<Failure>{};
    std::ranges::copy_if(elements, std::back_inserter(next),
                         [&](Failure f) { return !besides || !failed.contains(f); });
    fail(std::move(next));
}

std::vector<Failure> Workspace::withOpposite(Failure element) const {
    const auto* edge = std::get_if<EdgeId>(&element);
    const auto opposite = edge ? oppositeOf(document.snapshot().graph(), *edge) : std::nullopt;
    return opposite ? std::vector<Failure>{element, *opposite} : std::vector{element};
}

} // namespace byway::ui
