#include "core/report/geometry.h"

#include <QLocale>

#include <set>

namespace byway {

namespace {

using io::Json;

Json positionJson(QPointF point) {
    const auto number = [](double value) {
        return Json::exact(QString::number(value, 'g', QLocale::FloatingPointShortest));
    };
    return Json::array({number(point.x()), number(point.y())});
}

QList<Json> linePartsJson(const QList<QPointF>& line) {
    QList<Json> parts;
    for (const QList<QPointF>& part : cutAtAntimeridian(line)) {
        QList<Json> positions;
        std::ranges::transform(part, std::back_inserter(positions), positionJson);
        if (!positions.isEmpty())
            parts << Json::array(positions);
    }
    return parts;
}

Json shapeJson(QStringView type, const Json& coordinates) {
    return Json::object({{"type", Json::string(type)}, {"coordinates", coordinates}});
}

/// A link is one line, whichever of its edges are there.
QList<QList<QPointF>> linesOfLinks(const GraphData& data, const Coordinates& map,
                                   const ElementSet& elements) {
    QList<QList<QPointF>> lines;
    std::set<std::pair<VertexId, VertexId>> links;
    for (const EdgeId id : elements.all<EdgeId>())
        if (links.insert(std::minmax(data.edge(id).tail, data.edge(id).head)).second)
            lines << polylineOf(data, map, id);
    return lines;
}

} // namespace

Json wholeGeometryOf(const Snapshot& snapshot, const Coordinates& map, const ElementSet& extent) {
    QList<Json> parts;
    for (const QList<QPointF>& line : linesOfLinks(snapshot.data(), map, extent))
        parts << linePartsJson(line);
    if (!parts.isEmpty())
        return shapeJson(u"MultiLineString", Json::array(parts));
    for (const VertexId vertex : extent.all<VertexId>())
        if (const auto& point = map.points.at(index(vertex)))
            parts << positionJson(*point);
    return parts.isEmpty() ? Json{} : shapeJson(u"MultiPoint", Json::array(parts));
}

Json geometryOf(const Snapshot& snapshot, const Coordinates& map, const Value& value) {
    QList<Json> shapes;
    const auto addLine = [&](const QList<QPointF>& line) {
        const QList<Json> parts = linePartsJson(line);
        if (parts.size() > 1)
            shapes << shapeJson(u"MultiLineString", Json::array(parts));
        else if (!parts.isEmpty())
            shapes << shapeJson(u"LineString", parts.first());
    };

    const ElementSet elements = elementsOf(value);
    QList<QPointF> points;
    for (const VertexId vertex : elements.all<VertexId>())
        if (const auto& point = map.points.at(index(vertex)))
            points << *point;
    if (std::holds_alternative<CandidateLink>(value) && points.size() == 2)
        addLine(std::exchange(points, {}));
    for (const QPointF point : std::as_const(points))
        shapes << shapeJson(u"Point", positionJson(point));
    for (QList<QPointF>& line : linesOfLinks(snapshot.data(), map, elements)) {
        if (const auto* arc = std::get_if<DirectedEdge>(&value); arc && arc->isReverse)
            std::ranges::reverse(line);
        addLine(line);
    }
    return shapes.size() <= 1 ? shapes.value(0)
                              : Json::object({{"type", Json::string(u"GeometryCollection")},
                                              {"geometries", Json::array(shapes)}});
}

} // namespace byway
