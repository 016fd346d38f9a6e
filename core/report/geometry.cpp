#include "core/report/geometry.h"

#include <QLocale>

#include <set>

namespace byway {

io::Json geometryOf(const Snapshot& snapshot, const Coordinates& map, const Value& value) {
    using io::Json;
    QList<Json> shapes;
    const auto add = [&](const QList<QPointF>& points, bool isLine) {
        QList<Json> positions;
        for (const QPointF point : points)
            positions << Json::array(
                {jsonOf(snapshot, Real{point.x(), QLocale::FloatingPointShortest}),
                 jsonOf(snapshot, Real{point.y(), QLocale::FloatingPointShortest})});
        if (!points.isEmpty())
            shapes << Json::object(
                {{"type", Json::string(isLine ? u"LineString" : u"Point")},
                 {"coordinates", isLine ? Json::array(positions) : positions[0]}});
    };

    const ElementSet elements = elementsOf(value);
    QList<QPointF> points;
    for (const VertexId vertex : elements.all<VertexId>())
        if (const auto& point = map.points.at(index(vertex)))
            points << *point;
    if (std::holds_alternative<CandidateLink>(value) && points.size() == 2)
        add(std::exchange(points, {}), true);
    for (const QPointF point : std::as_const(points))
        add({point}, false);

    std::set<std::pair<VertexId, VertexId>> links;
    for (const EdgeId id : elements.all<EdgeId>()) {
        const EdgeRecord& edge = snapshot.data().edge(id);
        QList<QPointF> line = polylineOf(snapshot.data(), map, id);
        if (const auto* arc = std::get_if<DirectedEdge>(&value); arc && arc->isReverse)
            std::ranges::reverse(line);
        if (links.insert(std::minmax(edge.tail, edge.head)).second)
            add(line, true);
    }
    return shapes.size() <= 1 ? shapes.value(0)
                              : Json::object({{"type", Json::string(u"GeometryCollection")},
                                              {"geometries", Json::array(shapes)}});
}

} // namespace byway
