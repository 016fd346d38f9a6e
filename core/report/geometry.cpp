#include "core/report/geometry.h"

#include <QLocale>

#include <set>

namespace byway {

namespace {

/// RFC 7946 cuts a line in two where it crosses the antimeridian.
QList<QList<QPointF>> cutAtAntimeridian(const QList<QPointF>& line) {
    QList<QList<QPointF>> parts(1);
    for (const QPointF point : line) {
        if (const QPointF last = parts.last().value(parts.last().size() - 1, point);
            std::abs(point.x() - last.x()) > 180 && std::abs(point.x()) <= 180 &&
            std::abs(last.x()) <= 180) {
            const double side = std::copysign(180, last.x());
            const double span = point.x() + 2 * side - last.x();
            const double latitude =
                last.y() + (span == 0 ? 0 : (point.y() - last.y()) * (side - last.x()) / span);
            parts.last().append({side, latitude});
            parts.append(QList{QPointF(-side, latitude)});
        }
        parts.last() << point;
    }
    return parts;
}

} // namespace

io::Json geometryOf(const Snapshot& snapshot, const Coordinates& map, const Value& value) {
    using io::Json;
    QList<Json> shapes;
    const auto position = [&](QPointF point) {
        return Json::array({jsonOf(snapshot, Real{point.x(), QLocale::FloatingPointShortest}),
                            jsonOf(snapshot, Real{point.y(), QLocale::FloatingPointShortest})});
    };
    const auto add = [&](QStringView type, const Json& coordinates) {
        shapes << Json::object({{"type", Json::string(type)}, {"coordinates", coordinates}});
    };
    const auto addLine = [&](const QList<QPointF>& line) {
        QList<Json> parts;
        for (const QList<QPointF>& part : cutAtAntimeridian(line)) {
            QList<Json> positions;
            std::ranges::transform(part, std::back_inserter(positions), position);
            parts << Json::array(positions);
        }
        if (parts.size() > 1)
            add(u"MultiLineString", Json::array(parts));
        else if (!line.isEmpty())
            add(u"LineString", parts.first());
    };

    const ElementSet elements = elementsOf(value);
    QList<QPointF> points;
    for (const VertexId vertex : elements.all<VertexId>())
        if (const auto& point = map.points.at(index(vertex)))
            points << *point;
    if (std::holds_alternative<CandidateLink>(value) && points.size() == 2)
        addLine(std::exchange(points, {}));
    for (const QPointF point : std::as_const(points))
        add(u"Point", position(point));

    std::set<std::pair<VertexId, VertexId>> links;
    for (const EdgeId id : elements.all<EdgeId>()) {
        const EdgeRecord& edge = snapshot.data().edge(id);
        QList<QPointF> line = polylineOf(snapshot.data(), map, id);
        if (const auto* arc = std::get_if<DirectedEdge>(&value); arc && arc->isReverse)
            std::ranges::reverse(line);
        if (links.insert(std::minmax(edge.tail, edge.head)).second)
            addLine(line);
    }
    return shapes.size() <= 1 ? shapes.value(0)
                              : Json::object({{"type", Json::string(u"GeometryCollection")},
                                              {"geometries", Json::array(shapes)}});
}

} // namespace byway
