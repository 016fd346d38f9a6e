#include "core/model/missing_coordinates.h"

#include "core/model/coordinates.h"

#include <QLineF>
#include <QtMath>

#include <map>
#include <valarray>

namespace byway {
namespace {

/// A direction is taken from the centre of the globe. Degrees cannot be averaged across the date
/// line; these can.
using Direction = std::valarray<double>;

Direction directionTo(QPointF point) {
    const double north = qDegreesToRadians(point.y());
    const double east = qDegreesToRadians(point.x());
    return {std::cos(north) * std::cos(east), std::cos(north) * std::sin(east), std::sin(north)};
}

QPointF pointAlong(const Direction& d) {
    return {qRadiansToDegrees(std::atan2(d[1], d[0])),
            qRadiansToDegrees(std::atan2(d[2], std::hypot(d[0], d[1])))};
}

} // namespace

bool hasCoordinates(const GraphData& data) {
    return std::ranges::any_of(degreesOf(data),
                               [](const auto& point) { return point.has_value(); });
}

std::optional<QPointF> findPlaceholder(const Coordinates& map) {
    for (const double marker : {0, -1, -999, -9999}) {
        const QPointF placeholder(marker, marker);
        Points others = map.points;
        const qsizetype count = others.removeAll(placeholder);
        if (count == 0 || !isSpreadOut(others))
            continue;
        const QRectF box = *boundsOf(others);
        if ((count > 1 && map.areDegrees) ||
            QLineF(box.center(), placeholder).length() >=
                3 * QLineF(box.topLeft(), box.bottomRight()).length())
            return placeholder;
    }
    return std::nullopt;
}

Coordinates knownCoordinates(const GraphData& data) {
    const Coordinates asRead = coordinatesAsRead(data);
    const auto placeholder = findPlaceholder(asRead);
    const Column& estimated = data.vertexAttributes[kEstimatedAttribute];
    Coordinates map = coordinatesOf(data);
    for (qsizetype row = 0; row < map.points.size(); ++row)
        if ((placeholder && asRead.points[row] == placeholder) || estimated.has(row))
            map.points[row].reset();
    return map;
}

qsizetype estimateMissingCoordinates(GraphData& data) {
    constexpr int kRounds = 100;
    const Points given = degreesOf(data);
    std::map<VertexId, std::vector<VertexId>> neighbours;
    for (const EdgeRecord& edge : std::as_const(data.edges))
        for (const auto& [end, other] :
             {std::pair(edge.tail, edge.head), std::pair(edge.head, edge.tail)})
            if (!given.at(index(end)))
                neighbours[end].push_back(other);

    // Neighbours may lack coordinates too, so the averages are repeated until they have spread.
    Points coordinates = given;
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
        setDegrees(data, coordinates);
    for (const auto& [vertex, around] : neighbours)
        if (coordinates.at(index(vertex)))
            data.setAttribute(vertex, kEstimatedAttribute, u"true");
    return count;
}

} // namespace byway
