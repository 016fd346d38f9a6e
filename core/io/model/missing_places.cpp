#include "core/io/model/missing_places.h"

#include "core/io/model/coordinates.h"

#include <QtMath>

#include <map>
#include <valarray>

namespace byway::io {
namespace {

/// From the centre of the globe. Degrees cannot be averaged across the date line; these can.
using Direction = std::valarray<double>;

Direction directionTo(GeoPoint place) {
    const double north = qDegreesToRadians(place.latitude);
    const double east = qDegreesToRadians(place.longitude);
    return {std::cos(north) * std::cos(east), std::cos(north) * std::sin(east), std::sin(north)};
}

GeoPoint placeAlong(const Direction& d) {
    return {qRadiansToDegrees(std::atan2(d[2], std::hypot(d[0], d[1]))),
            qRadiansToDegrees(std::atan2(d[1], d[0]))};
}

} // namespace

bool hasPlaces(const GraphData& data) {
    return std::ranges::any_of(geoPoints(data),
                               [](const auto& place) { return place.has_value(); });
}

qsizetype estimateMissingPlaces(GraphData& data) {
    constexpr int kRounds = 100;
    const QList<std::optional<GeoPoint>> given = geoPoints(data);
    std::map<VertexId, std::vector<VertexId>> neighbours;
    for (const EdgeRecord& edge : std::as_const(data.edges))
        for (const auto& [end, other] :
             {std::pair(edge.tail, edge.head), std::pair(edge.head, edge.tail)})
            if (!given.at(index(end)))
                neighbours[end].push_back(other);

    // Neighbours may lack places too, so the averages are repeated until they have spread.
    QList<std::optional<GeoPoint>> places = given;
    for (int round = 0; round < kRounds; ++round) {
        for (const auto& [vertex, around] : neighbours) {
            Direction sum(3);
            for (const VertexId other : around)
                if (const auto& place = places.at(index(other)))
                    sum += directionTo(*place);
            if (std::abs(sum).sum() > 0)
                places[index(vertex)] = placeAlong(sum);
        }
    }

    const qsizetype count = given.count(std::nullopt) - places.count(std::nullopt);
    if (count > 0)
        setGeoPoints(data, places);
    for (const auto& [vertex, around] : neighbours)
        if (places.at(index(vertex)))
            data.vertex(vertex).attributes.set(kPlaceEstimated, "true");
    return count;
}

} // namespace byway::io
