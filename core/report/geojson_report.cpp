#include "core/report/geojson_report.h"

#include <QLocale>

#include <set>

namespace byway {

using io::Json;

GeoJsonReport::GeoJsonReport(const GraphData& data) : data_(data), map_(coordinatesOf(data)) {
    if (!map_.areDegrees)
        throw InputError(tr("GeoJSON needs longitudes and latitudes, which this graph does not "
                            "have; use --csv or --json"));
}

std::optional<Json> GeoJsonReport::geometryOf(Failure element, bool isReverse) const {
    const auto position = [](QPointF point) {
        const auto text = [](double value) {
            return QString::number(value, 'g', QLocale::FloatingPointShortest);
        };
        return Json::exact(u'[' + text(point.x()) + ", " + text(point.y()) + u']');
    };
    if (const auto* vertex = std::get_if<VertexId>(&element)) {
        const auto& point = map_.points.at(index(*vertex));
        return point ? std::optional(Json::object(
                           {{"type", Json::string(u"Point")}, {"coordinates", position(*point)}}))
                     : std::nullopt;
    }
    QList<Json> line;
    for (const QPointF point : polylineOf(data_, map_, std::get<EdgeId>(element)))
        line << position(point);
    if (isReverse)
        std::ranges::reverse(line);
    return line.isEmpty() ? std::nullopt
                          : std::optional(Json::object({{"type", Json::string(u"LineString")},
                                                        {"coordinates", Json::array(line)}}));
}

void GeoJsonReport::add(std::span<const Failure> elements, const JsonMembers& properties) {
    QList<Json> geometries;
    std::set<std::pair<VertexId, VertexId>> links;
    for (const Failure element : elements) {
        const auto* edge = std::get_if<EdgeId>(&element);
        if (edge &&
            !links.insert(std::minmax(data_.edge(*edge).tail, data_.edge(*edge).head)).second)
            continue;
        if (const auto geometry = geometryOf(element, false))
            geometries << *geometry;
    }
    addFeature(geometries.size() <= 1 ? geometries.value(0)
                                      : Json::object({{"type", Json::string(u"GeometryCollection")},
                                                      {"geometries", Json::array(geometries)}}),
               properties);
}

void GeoJsonReport::addArc(EdgeId edge, bool isReverse, const JsonMembers& properties) {
    addFeature(geometryOf(edge, isReverse).value_or(Json{}), properties);
}

void GeoJsonReport::addFeature(const Json& geometry, const JsonMembers& properties) {
    features_ << Json::object({{"type", Json::string(u"Feature")},
                               {"geometry", geometry},
                               {"properties", Json::object(properties)}});
}

Json GeoJsonReport::json(const JsonMembers& foreignMembers) const {
    return Json::object(JsonMembers{{"type", Json::string(u"FeatureCollection")}} + foreignMembers +
                        JsonMembers{{"features", Json::array(features_)}});
}

} // namespace byway
