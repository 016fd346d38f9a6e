#include "core/io/conventions/travel_times.h"

#include "core/io/reader/road_rules.h"
#include "core/model/coordinates.h"
#include "core/model/failure_sets.h"
#include "core/model/missing_coordinates.h"
#include "core/model/text.h"

namespace byway::io {
namespace {

const Column* speedColumn(const GraphData& data) {
    return data.edgeAttributes.columnsNamed({u"speed_kph", u"maxspeed", u"speed_kmh", u"kmh"})
        .value(0);
}

const Column* classColumn(const GraphData& data) {
    return data.edgeAttributes.columnsNamed({u"highway", u"fclass", u"osm_type"}).value(0);
}

std::optional<double> statedSpeed(QString limit) {
    const double factor = limit.endsWith("mph") ? 1.609344 : 1;
    const double speed = factor * toReal(limit.remove("mph").remove("km/h")).value_or(0);
    return speed >= 1 ? std::optional(speed) : std::nullopt;
}

} // namespace

bool canEstimateTravelTimes(const GraphData& data) {
    return data.edgeAttributes.columnsNamed({kTravelTime}).isEmpty() &&
           (speedColumn(data) || classColumn(data)) && coordinatesOf(data).areDegrees;
}

QString estimateTravelTimes(GraphData& data) {
    // This speed, in km/h, stands in for a missing limit where cars do not go.
    constexpr double kWalkingSpeed = 5;
    const Coordinates map = coordinatesOf(data);
    // OSMnx lists the values of the ways that it has merged.
    const auto firstIn = [](const Column* column, EdgeId edge) {
        const QString text = column ? column->text(index(edge)) : QString();
        return text.startsWith(u'[') ? valuesIn(text).value(0) : text;
    };
    const Column* speeds = speedColumn(data);
    const Column* classes = classColumn(data);
    Column minutes;
    qsizetype guessed = 0;
    for (const EdgeId edge : data.edgeIds()) {
        const auto stated = statedSpeed(firstIn(speeds, edge));
        const QString kind = firstIn(classes, edge);
        guessed += stated ? 0 : 1;
        const double speed =
            stated.value_or(usualSpeedOn(kind.isEmpty() ? "road" : kind).value_or(kWalkingSpeed));
        if (const QList<QPointF> line = polylineOf(data, map, edge); !line.isEmpty())
            minutes.set(index(edge), QString::number(60 * map.length(line) / speed, 'f', 4));
    }
    data.edgeAttributes.edit(kTravelTime) = minutes;
    data.units.insert(kTravelTime, "min");
    data.attributes.set(kEstimatedLength, kTravelTime);
    return tr("Travel times are estimates at the speed limit. Edges with none, whose speed was "
              "guessed from their class: %1 of %2.")
        .arg(guessed)
        .arg(data.edges.size());
}

} // namespace byway::io
