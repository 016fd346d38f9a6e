#include "core/io/request.h"

#include "core/io/amend.h"
#include "core/io/demands/find_demands.h"
#include "core/io/layers/exposure.h"
#include "core/model/changed_network.h"
#include "core/model/demand_models.h"
#include "core/model/failure_sets.h"
#include "core/model/text.h"
#include "core/support/overloaded.h"

#include <QFileInfo>

namespace byway::io {

namespace {

const Scenario& savedScenario(const GraphData& data, const QString& wanted) {
    QStringList names;
    for (const SavedScenario& saved : data.saved)
        names << saved.name;
    const auto name = findName(names, wanted);
    if (!name)
        throw InputError(
            names.isEmpty() ? tr("there is no saved scenario %1, nor any other").arg(quoted(wanted))
                            : tr("there is no saved scenario %1; there are: %2")
                                  .arg(quoted(wanted), names.join(", ")));
    if (names.count(*name) > 1)
        throw InputError(tr("several saved scenarios are named %1").arg(quoted(*name)));
    return data.saved.at(names.indexOf(*name)).scenario;
}

Change changeWhere(const GraphData& data, const NamedScenario::Where& where,
                   QStringList& warnings) {
    const auto& [attribute, value] = where.group;
    const ElementSet elements = elementsWhere(data, attribute, value);
    const std::vector<EdgeId> edges = elements.all<EdgeId>();
    if (!where.factor || edges.size() == elements.size())
        return Change(elements, {}, where.group, where.factor);
    const bool slows = where.factor->of == Factor::Of::Lengths;
    const QString condition = quoted(attribute + u'=' + value);
    if (edges.empty())
        throw InputError((slows ? tr("only vertices have %1, and only edges can be slowed")
                                : tr("only vertices have %1, and only edges have a capacity"))
                             .arg(condition));
    warnings << (slows ? tr("Vertices that have %1, but no length to slow: %2.")
                       : tr("Vertices that have %1, but no capacity to scale: %2."))
                    .arg(condition, QString::number(elements.size() - edges.size()));
    return Change(ElementSet::of(edges), {}, where.group, where.factor);
}

Change changeNear(const GraphData& data, const Area& area, QStringList& warnings) {
    Change change(elementsNear(data, area), {}, area);
    if (const auto lacking = coordinatesFor(data, area.centre).points.count(std::nullopt);
        lacking > 0)
        warnings << tr("Vertices with no coordinates, which no area can hold: %1.").arg(lacking);
    if (change.elements.empty())
        warnings << tr("An area holds no vertex and no edge, so it changes nothing.");
    return change;
}

Change changeUnder(const GraphData& data, Hazard hazard, QStringList& warnings,
                   const Control& control) {
    const Exposure exposure = readExposure(data, hazard, WithPicture::No, control);
    const ElementSet closed = exposure.closedBy(hazard, data);
    warnings << exposure.warnings;
    if (closed.empty())
        warnings << tr("%1 closes no edge.").arg(QFileInfo(hazard.path).fileName());
    hazard.path = QFileInfo(hazard.path).absoluteFilePath();
    return Change(closed, {}, hazard);
}

/// A name may be unknown because of how a row was read, which is then told with the error.
Scenario scenarioIn(Import& import, const NamedScenario& scenario, const Control& control) {
    try {
        return scenario.resolve(import.snapshot, &import.messages.warnings, control);
    } catch (const InputError& error) {
        QStringList doubts;
        for (const Finding& finding : std::as_const(import.messages.findings))
            if (finding.elements.empty() && !finding.isSerious)
                doubts << finding.withFlags();
        if (doubts.isEmpty() || error.message() != error.problem())
            throw;
        throw InputError(error.cause(), error.line(), doubts.join(u' '));
    }
}

} // namespace

Scenario NamedScenario::resolve(const Snapshot& snapshot, QStringList* warnings,
                                const Control& control) const {
    const Names& names = snapshot.names();
    const GraphData& data = snapshot.data();
    Scenario scenario;
    QStringList noted;
    const auto vertexNamed = [&](const QString& name) {
        const VertexId vertex = names.vertex(name);
        if (const auto doubt = names.doubtAbout(name))
            noted << *doubt;
        return vertex;
    };
    if (source)
        scenario.source = vertexNamed(*source);
    if (target)
        scenario.target = vertexNamed(*target);

    const auto add = [&](const Change& change) {
        if (!change.isVoid())
            scenario.changes.push_back(change);
    };
    for (const auto& named : changes)
        std::visit(Overloaded{[&](const Vertex& vertex) { add(vertexNamed(vertex.name)); },
                              [&](const EdgeByEnds& edge) {
                                  const VertexId tail = vertexNamed(edge.tail);
                                  add(snapshot.edgeBetween(tail, vertexNamed(edge.head)));
                              },
                              [&](const EdgeById& edge) {
                                  const std::vector<EdgeId> edges = snapshot.edgesWithId(edge.id);
                                  add(Change(ElementSet::of(edges)));
                              },
                              [&](const LinkByEnds& link) {
                                  const VertexId a = vertexNamed(link.a);
                                  add(Change(linkBetween(data, a, vertexNamed(link.b)).edges, {},
                                             {}, link.factor));
                              },
                              [&](const Where& where) { add(changeWhere(data, where, noted)); },
                              [&](const Area& area) { add(changeNear(data, area, noted)); },
                              [&](const Hazard& hazard) {
                                  add(changeUnder(data, hazard, noted, control));
                              },
                              [&](const Saved& saved) {
                                  const Scenario& kept = savedScenario(data, saved.name);
                                  scenario.source = scenario.source ? scenario.source : kept.source;
                                  scenario.target = scenario.target ? scenario.target : kept.target;
                                  std::ranges::for_each(kept.changes, add);
                              }},
                   named);
    if (scenario.slows())
        ChangedNetwork{snapshot, scenario}; // It refuses what cannot be slowed.
    noted.removeDuplicates();
    if (warnings)
        *warnings << noted;
    return scenario;
}

Import Request::open(const Control& control) const {
    Import import = importFile(path, reading, control);
    GraphData data = import.snapshot.data();
    if (!coordinates.isEmpty()) {
        import.messages.warnings << takeCoordinates(data, coordinates, control);
        import.snapshot = import.snapshot.edited(data);
    }
    withFileName(path, [&] {
        if (nearest)
            data =
                withTripsToNearest(import.snapshot, nearest->attribute, nearest->value, population);
        if (!gravity.isEmpty())
            data.demands = gravityDemands(data, gravity);
        if (bothWays)
            sendBothWays(data.demands);
    });
    data.settings.builder = builder.value_or(data.settings.builder);
    data.settings.products = products.value_or(data.settings.products);
    data.settings.fast = fast || data.settings.fast;
    data.wantsCongestion = congestion || data.wantsCongestion;
    data.settings.seed = seed.value_or(data.settings.seed);
    if (!scenario.isEmpty())
        data.scenario = withFileName(path, [&] { return scenarioIn(import, scenario, control); });
    if (!scenario.isEmpty() && !congestion && data.scenario.scales(Factor::Of::Capacity))
        import.messages.warnings << tr("Without congestion, a change of capacity alters no route.");
    import.snapshot = !nearest && data.settings == import.snapshot.data().settings
                          ? import.snapshot.rearranged(data)
                          : import.snapshot.edited(data);
    return import;
}

BuildOptions Request::buildOptions(const Snapshot& snapshot) const {
    BuildOptions options = snapshot.buildOptions();
    options.memoryBudget = memoryBudget;
    return options;
}

} // namespace byway::io
