#include "ui/document/workspace.h"

#include "core/model/failure_sets.h"
#include "core/model/removal.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <set>

namespace byway::ui {

namespace {

constexpr std::size_t kManyChanges = 3;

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

QList<std::pair<QString, Factor>> usualFactors(Factor::Of what) {
    const bool isLength = what == Factor::Of::Lengths;
    QList<std::pair<QString, Factor>> choices;
    for (const QString& text : isLength ? QStringList{"1.25", "1.5", "2", "3", "5", "10"}
                                        : QStringList{"0.75", "0.67", "0.5", "0.33", "0.25"}) {
        const Factor factor = toFactor(text, what).value();
        choices.append({isLength ? tr("%1 Times as Long").arg(text)
                                 : tr("Leave %1 of Its Capacity").arg(factorSign(factor)),
                        factor});
    }
    return choices;
}

Workspace::Workspace() {
    QObject::connect(
        &document, &Document::cycleRefused, &view,
        [this](const QStringList& ids) { showCycle(ids); }, Qt::QueuedConnection);
    QObject::connect(&document, &Document::changed, &view,
                     [this] { lastScenario_ = document.scenario(); });
    QObject::connect(&document, &Document::scenarioChanged, &view, [this] { offerLostScenario(); });
    QObject::connect(&findings, &FindingsRunner::statusChanged, &view, [this] {
        const auto& results = findings.findings().results;
        if (const auto curve = results.find(&hazardStudy()); curve != results.end())
            view.setHazard(std::static_pointer_cast<const HazardCurve>(curve->second));
    });
}

void Workspace::offerLostScenario() {
    const Scenario lost = std::exchange(lastScenario_, document.scenario());
    const std::vector<Scenario::Entry> before = lost.all();
    const std::vector<Scenario::Entry> after = lastScenario_.all();
    const auto isHazard = [](const Scenario::Entry& entry) {
        return entry.change.hazard() != nullptr;
    };
    if ((before.size() < kManyChanges || after.size() + 2 > before.size()) &&
        std::ranges::count_if(after, isHazard) >= std::ranges::count_if(before, isHazard))
        return;
    const auto bringBack = [this, lost, then = document.data()] {
        document.setScenario(carryOver(lost, then, document.data()));
    };
    notices.post(Notice{Notice::Kind::Information,
                        tr("Changes were taken out of the scenario."),
                        {},
                        {{tr("Bring Them Back"), bringBack}}});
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

bool Workspace::isBuildingScenario() const {
    return findings.isInScenarioTab() || lastHazardIn(document.scenario()) ||
           document.scenario().all().size() >= kManyChanges;
}

std::optional<QString> Workspace::exampleHazard() const {
    const QString path =
        ":/examples/" + document.data().attributes.find(u"example_hazard").value_or(QString());
    return QFileInfo(path).isFile() ? std::optional(path) : std::nullopt;
}

void Workspace::setEnds(std::optional<VertexId> source, std::optional<VertexId> target) {
    const Scenario chosen = chosenScenario();
    document.setScenario({source, target, chosen.changes, chosen.switchedOff});
    if (source && target)
        emit view.routeWanted();
}

void Workspace::setChanges(std::vector<Change> changes) {
    const Scenario& now = document.scenario();
    document.setScenario({now.source, now.target, std::move(changes), now.switchedOff});
    if (!document.scenario().source && !document.scenario().changes.empty())
        emit view.findingsWanted();
}

bool Workspace::canSlow(const Scenario& scenario) {
    try {
        if (scenario.slows())
            ChangedNetwork{document.snapshot(), scenario}; // It refuses what cannot be slowed.
        return true;
    } catch (const InputError& error) {
        notices.error(tr("That change cannot be made."), error.cause());
        return false;
    }
}

void Workspace::addChange(const Change& added) {
    Scenario next = chosenScenario();
    // Scaling the same thing of the same edges again replaces their factor.
    std::erase_if(next.changes, [&](const Change& old) {
        return added.factor && old.scales(added.factor->of) && old.elements == added.elements;
    });
    append(next, added, document.data());
    if (added.factor && !canSlow(next))
        return;
    const bool hasSeveral = next.changes.size() > 1;
    setChanges(std::move(next.changes));
    findings.adoptWorst();
    if (hasSeveral || added.hazard())
        emit view.scenarioWanted();
}

void Workspace::addHazard(const QString& path) {
    readHazard({path}, true);
}

void Workspace::changeHazard(const Hazard& rules) {
    readHazard(rules, false);
}

void Workspace::readHazard(const Hazard& rules, bool isNew) {
    const auto read = [rules, isNew, data = document.data()](const Control& control) {
        Hazard hazard = rules;
        io::Exposure exposure = io::readExposure(data, hazard, io::WithPicture::No, control);
        if (isNew) {
            static const QRegularExpression depth("depth",
                                                  QRegularExpression::CaseInsensitiveOption);
            hazard.spared = io::bridgeGroups(data);
            hazard.valueAttribute = exposure.numericAttributes.filter(depth).value(0);
            if (!hazard.valueAttribute.isEmpty())
                exposure = io::readExposure(data, hazard, io::WithPicture::No, control);
            if (exposure.hasValues)
                hazard.above = 0;
        }
        return std::pair(Change(exposure.closedBy(hazard, data), {}, hazard), exposure.warnings);
    };
    loader.readLayer(tr("The hazard was not read."), read,
                     [this, rules, isNew, revision = document.revision()](
                         const std::pair<Change, QStringList>& result) {
                         // After an edit, the ids may be those of other edges.
                         if (revision != document.revision())
                             return readHazard(rules, isNew);
                         notices.warn(result.second);
                         std::vector<Change> changes = document.scenario().changes;
                         const auto last = lastHazardIn(document.scenario());
                         if (isNew || !last)
                             return addChange(result.first);
                         changes[*last] = result.first;
                         setChanges(std::move(changes));
                     });
}

void Workspace::toggleFailure(const Change& change, bool besides) {
    Scenario next = document.scenario();
    const ElementSet failed = next.failures();
    if ((change.elements - failed).empty() && (besides || change.elements == failed)) {
        next.restore(change.elements);
        if (next == document.scenario())
            return notices.post(
                Notice{Notice::Kind::Information, tr("The hazard closes that. Raise its threshold, "
                                                     "or switch it off, to reopen it.")});
    } else {
        if (!besides)
            next.changes.clear();
        append(next, change, document.data());
    }
    const bool hasSeveral = besides && next.changes.size() > 1;
    setChanges(std::move(next.changes));
    if (hasSeveral)
        emit view.scenarioWanted();
}

ElementSet Workspace::withOpposite(Element element) const {
    const auto* edge = std::get_if<EdgeId>(&element);
    const auto opposite = edge ? oppositeOf(document.snapshot().graph(), *edge) : std::nullopt;
    return opposite ? ElementSet{element, *opposite} : ElementSet{element};
}

} // namespace byway::ui
