#include "core/model/demand_models.h"

#include "core/model/amounts.h"
#include "core/model/failure_sets.h"

#include <cmath>

namespace byway {
namespace {

struct Masses {
    /// These are the vertices whose value is above 0.
    std::vector<Gravity::Mass> values;
    double total = 0;
    WeightScale scale;
    /// This tells of the vertices that have no value, for the demands' origin.
    QString caveat;

    Volume inUnits(double mass) const { return std::llround(mass * scale.unitsInOne()); }
};

Masses massesOf(const GraphData& data, const QString& attribute) {
    const QString name = attributeNamed(data.vertexAttributes.names(), attribute);
    const Amounts amounts = vertexAmounts(data, name);
    Masses masses;
    for (const VertexId v : data.vertexIds()) {
        if (const double mass = amounts.real(index(v)).value_or(0); mass > 0) {
            masses.values.push_back({v, mass});
            masses.total += mass;
        }
    }
    // Half of the room is left for sending each demand back as well.
    const double room = std::log10(static_cast<double>(Demands::kMostVolume) / 4 / masses.total);
    if (masses.values.empty() || room < 0)
        throw InputError(
            tr("the values of %1 are all zero, or too large to add up").arg(quoted(name)));
    masses.scale = WeightScale(std::min(static_cast<int>(room), 6));
    if (const auto lacking =
            std::ranges::count(amounts.values, false, &std::optional<Decimal>::has_value);
        lacking > 0)
        masses.caveat = tr(" (vertices with no %1, which count as 0: %2)")
                            .arg(quoted(name), QString::number(lacking));
    return masses;
}

/// An edge of length zero needs the lengths to be in an attribute.
void storeLengths(const Snapshot& snapshot, GraphData& data) {
    const QString unit = data.lengthUnit();
    if (data.length.kind == LengthChoice::Kind::Attribute)
        return;
    data.length = LengthChoice::of("byway.length");
    data.units.insert(data.length.attribute, unit);
    for (const EdgeId edge : data.edgeIds())
        data.setAttribute(edge, data.length.attribute,
                          snapshot.text(snapshot.graph().ownWeight(edge)));
}

} // namespace

DemandList gravityDemands(const GraphData& data, const QString& attribute) {
    const Masses masses = massesOf(data, attribute);
    if (masses.values.size() < 2)
        throw InputError(
            tr("a gravity model needs at least 2 vertices with a value above 0, and %1 has only 1")
                .arg(quoted(attribute)));
    return {{},
            masses.scale,
            tr("estimated by a gravity model of %1").arg(quoted(attribute)) + masses.caveat,
            Gravity{masses.values, masses.total, masses.scale.unitsInOne()}};
}

GraphData withTripsToNearest(const Snapshot& snapshot, const QString& attribute,
                             const QString& value, const QString& population) {
    GraphData data = snapshot.data();
    storeLengths(snapshot, data);
    const QString marked = attribute + u'=' + value;
    Masses masses;
    if (!population.isEmpty())
        masses = massesOf(data, population);
    else
        std::ranges::transform(data.vertexIds(), std::back_inserter(masses.values),
                               [](VertexId v) { return Gravity::Mass{v, 1}; });

    QString id = tr("nearest %1").arg(marked);
    while (snapshot.names().find(id))
        id += u'\'';
    const VertexId nearest = data.addVertex(id);
    for (const Failure element : elementsWhere(
             snapshot.data(), attributeNamed(data.vertexAttributes.names(), attribute), value)) {
        const auto* vertex = std::get_if<VertexId>(&element);
        if (vertex && snapshot.graph().isZone(*vertex))
            throw InputError(tr("%1 is a zone, which trips to the nearest cannot end at; mark a "
                                "vertex next to it")
                                 .arg(quoted(snapshot.name(*vertex))));
        if (!vertex)
            continue;
        const EdgeId arrival = data.addEdge(*vertex, nearest, true);
        data.setAttribute(arrival, data.length.attribute, u"0");
        if (data.fileEdgeIds.valueCount() > 0)
            data.fileEdgeIds.set(index(arrival), data.id(*vertex) + u'→' + id);
    }
    if (data.edges.size() == snapshot.data().edges.size())
        throw InputError(tr("only edges have %1, and trips end at vertices").arg(quoted(marked)));
    data.demands = {
        {},
        masses.scale,
        (population.isEmpty()
             ? tr("one trip from each vertex to the nearest with %1").arg(quoted(marked))
             : tr("trips of each vertex's %1 to the nearest with %2")
                   .arg(quoted(population), quoted(marked))) +
            masses.caveat};
    for (const auto& [source, mass] : masses.values)
        data.demands.entries.append({source, nearest, masses.inUnits(mass)});
    return data;
}

} // namespace byway
