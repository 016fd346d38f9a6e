#include "core/model/missing_coordinates.h"

#include "core/model/coordinates.h"

#include <QtMath>

#include <map>
#include <valarray>

namespace byway {
namespace {

/// A direction is taken from the centre of the globe. Degrees cannot be averaged across the date
/// line; these can.
using Direction = std::valarray<double>;

Direction directionTo(GeoPoint point) {
    const double north = qDegreesToRadians(point.latitude);
    const double east = qDegreesToRadians(point.longitude);
    return {std::cos(north) * std::cos(east), std::cos(north) * std::sin(east), std::sin(north)};
}

GeoPoint pointAlong(const Direction& d) {
    return {qRadiansToDegrees(std::atan2(d[2], std::hypot(d[0], d[1]))),
            qRadiansToDegrees(std::atan2(d[1], d[0]))};
}

} // namespace

bool hasCoordinates(const GraphData& data) {
    return std::ranges::any_of(geoPoints(data),
                               [](const auto& point) { return point.has_value(); });
}

qsizetype estimateMissingCoordinates(GraphData& data) {
    constexpr int kRounds = 100;
    const QList<std::optional<GeoPoint>> given = geoPoints(data);
    std::map<VertexId, std::vector<VertexId>> neighbours;
    for (const EdgeRecord& edge : std::as_const(data.edges))
        for (const auto& [end, other] :
             {std::pair(edge.tail, edge.head), std::pair(edge.head, edge.tail)})
            if (!given.at(index(end)))
                neighbours[end].push_back(other);

    // Neighbours may lack coordinates too, so the averages are repeated until they have spread.
    QList<std::optional<GeoPoint>> coordinates = given;
    for (int round = 0; round < kRounds; ++round) {
        for (const auto& [vertex, around] : neighbours) {
            Direction sum(3);
            for (const VertexId other : around)
                if (const auto& point = coordinates.at(index(other)))
                    sum += directionTo(*point);
            if (std::abs(sum).sum() > 0)
                coordinates[index(vertex)] = pointAlong(sum);
        }
    }

    const qsizetype count = given.count(std::nullopt) - coordinates.count(std::nullopt);
    if (count > 0)
        setGeoPoints(data, coordinates);
    for (const auto& [vertex, around] : neighbours)
        if (coordinates.at(index(vertex)))
            data.setAttribute(vertex, kEstimatedAttribute, u"true");
    return count;
}

} // namespace byway
