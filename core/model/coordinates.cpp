#include "core/model/coordinates.h"

#include "core/model/extent.h"
#include "core/model/text.h"

#include <QLineF>
#include <QRectF>
#include <QtMath>

namespace byway {
namespace {

using Spellings = std::initializer_list<QStringView>;

const Spellings kLongitudeNames{u"longitude", u"lon",     u"lng",          u"long",
                                u"stop_lon",  u"lon_deg", u"longitude_deg"};
const Spellings kLatitudeNames{u"latitude", u"lat", u"stop_lat", u"lat_deg", u"latitude_deg"};
const Spellings kXNames{u"x", u"x_coord", u"xcoord", u"coord_x", u"pos_x", u"easting"};
const Spellings kYNames{u"y", u"y_coord", u"ycoord", u"coord_y", u"pos_y", u"northing"};

constexpr double kEarthRadiusKilometres = 6371.0088;

Points pointsFrom(const GraphData& data, Spellings xNames, Spellings yNames) {
    const auto xs = data.vertexAttributes.columnsNamed(xNames);
    const auto ys = data.vertexAttributes.columnsNamed(yNames);
    const auto first = [](const QList<const Column*>& columns, qsizetype row) {
        const auto found =
            std::ranges::find_if(columns, [&](const Column* c) { return c->has(row); });
        if (found == columns.end())
            return std::optional<double>();
        // A coordinate has no thousands, so a comma in one is its decimal mark.
        return (*found)->isText(row) ? toReal((*found)->text(row).replace(u',', u'.'))
                                     : (*found)->real(row);
    };
    Points points(data.vertices.size());
    for (qsizetype row = 0; !xs.isEmpty() && row < points.size(); ++row)
        if (const auto x = first(xs, row), y = first(ys, row); x && y)
            points[row] = QPointF(*x, *y);
    return points;
}

Points namedDegrees(const GraphData& data) {
    Points points = pointsFrom(data, kLongitudeNames, kLatitudeNames);
    for (auto& point : points)
        if (point && !isOnGlobe(*point))
            point.reset();
    return points;
}

/// Whole numbers are a drawing's; and so, far more often than not, is all near the origin.
bool looksLikeDegrees(const Points& points) {
    const auto any = [&](auto test) {
        return std::ranges::any_of(points, [&](const auto& p) { return p && test(*p); });
    };
    return !any([](QPointF p) { return !isOnGlobe(p); }) &&
           any([](QPointF p) { return p.x() != std::round(p.x()); }) &&
           any([](QPointF p) { return std::abs(p.y()) > 10 || std::abs(p.x()) > 10; });
}

} // namespace

std::optional<QRectF> boundsOf(const Points& points) {
    Extent extent;
    for (const auto& point : points)
        if (point)
            extent.add(*point);
    return extent.isEmpty() ? std::nullopt : std::optional(extent.box());
}

bool isSpreadOut(const Points& points) {
    const auto box = boundsOf(points);
    return box && box->width() + box->height() > 0;
}

Points plainPoints(const GraphData& data) {
    Points points = pointsFrom(data, kXNames, kYNames);
    const Column* lines = data.lines();
    if (!lines || isSpreadOut(points))
        return points;
    for (const EdgeId id : data.edgeIds()) {
        if (const auto line = lines->line(index(id)); !line.empty()) {
            points[index(data.edge(id).tail)] = line.front();
            points[index(data.edge(id).head)] = line.back();
        }
    }
    return points;
}

Points degreesOf(const GraphData& data) {
    if (Points named = namedDegrees(data); isSpreadOut(named))
        return named;
    const Points plain = plainPoints(data);
    return looksLikeDegrees(plain) && !data.attributes.find(kPlanarAttribute)
               ? plain
               : Points(plain.size());
}

Coordinates coordinatesOf(const GraphData& data) {
    if (Points degrees = degreesOf(data); boundsOf(degrees))
        return {std::move(degrees), true};
    return {plainPoints(data), false};
}

double Coordinates::distance(QPointF a, QPointF b) const {
    return areDegrees ? greatCircleKilometres({a.y(), a.x()}, {b.y(), b.x()})
                      : QLineF(a, b).length();
}

double Coordinates::length(std::span<const QPointF> line) const {
    double total = 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        total += distance(line[i - 1], line[i]);
    return total;
}

std::optional<VertexId> Coordinates::nearest(QPointF point) const {
    std::optional<VertexId> best;
    double least = std::numeric_limits<double>::infinity();
    // A degree of latitude is over 110 km, which rules most vertices out with no trigonometry.
    const double perUnit = areDegrees ? 110 : 1;
    for (const VertexId vertex : firstIds<VertexId>(points.size())) {
        const auto& at = points[index(vertex)];
        if (at && std::abs(at->y() - point.y()) * perUnit < least && distance(*at, point) < least) {
            least = distance(*at, point);
            best = vertex;
        }
    }
    return best;
}

QList<std::optional<GeoPoint>> geoPoints(const GraphData& data) {
    QList<std::optional<GeoPoint>> result;
    result.reserve(data.vertices.size());
    for (const auto& point : degreesOf(data))
        result << (point ? std::optional(GeoPoint{point->y(), point->x()}) : std::nullopt);
    return result;
}

void setGeoPoints(GraphData& data, const QList<std::optional<GeoPoint>>& coordinates) {
    const QStringList names = data.vertexAttributes.names();
    const auto spelled = [&](Spellings spellings) {
        const auto name =
            std::ranges::find_if(names, [&](const QString& n) { return isOneOf(n, spellings); });
        return name == names.end() ? spellings.begin()->toString() : *name;
    };
    const QString longitude = spelled(kLongitudeNames);
    const QString latitude = spelled(kLatitudeNames);
    const Points named = namedDegrees(data);
    for (qsizetype i = 0; i < coordinates.size(); ++i) {
        if (coordinates[i] && !named[i]) {
            data.vertexAttributes.set(i, longitude,
                                      QString::number(coordinates[i]->longitude, 'f', 7));
            data.vertexAttributes.set(i, latitude,
                                      QString::number(coordinates[i]->latitude, 'f', 7));
        }
    }
}

double greatCircleKilometres(GeoPoint a, GeoPoint b) {
    const auto haversine = [](double degrees) {
        return std::pow(std::sin(qDegreesToRadians(degrees) / 2), 2);
    };
    const double h =
        haversine(a.latitude - b.latitude) + std::cos(qDegreesToRadians(a.latitude)) *
                                                 std::cos(qDegreesToRadians(b.latitude)) *
                                                 haversine(a.longitude - b.longitude);
    return 2 * kEarthRadiusKilometres * std::asin(std::sqrt(std::clamp(h, 0.0, 1.0)));
}

QList<QPointF> polylineOf(const GraphData& data, const Coordinates& map, EdgeId edge) {
    QList<QPointF> line = data.lineOf(edge);
    const auto& tail = map.points.at(index(data.edge(edge).tail));
    const auto& head = map.points.at(index(data.edge(edge).head));
    if (line.size() < 2 || (map.areDegrees && !isOnGlobe(line.first())))
        return tail && head ? QList{*tail, *head} : QList<QPointF>();
    if (tail && map.distance(*tail, line.last()) < map.distance(*tail, line.first()))
        std::ranges::reverse(line);
    return line;
}

} // namespace byway
