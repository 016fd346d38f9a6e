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

double greatCircleKilometres(QPointF a, QPointF b) {
    const auto haversine = [](double degrees) {
        return std::pow(std::sin(qDegreesToRadians(degrees) / 2), 2);
    };
    const double h = haversine(a.y() - b.y()) + std::cos(qDegreesToRadians(a.y())) *
                                                    std::cos(qDegreesToRadians(b.y())) *
                                                    haversine(a.x() - b.x());
    return 2 * kEarthRadiusKilometres * std::asin(std::sqrt(std::clamp(h, 0.0, 1.0)));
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

Points endsOfLines(const GraphData& data, const Column& lines) {
    // A vertex is at one end of its first line. Each other line adds its distance from both.
    struct Choice {
        std::optional<EdgeId> first;
        double leaningToFront = 0;
    };
    IdVector<VertexId, Choice> choices(data.vertices.size());
    for (const EdgeId id : data.edgeIds()) {
        const auto line = lines.line(index(id));
        if (line.empty())
            continue;
        const auto gap = [&](QPointF point) {
            return std::min((line.front() - point).manhattanLength(),
                            (line.back() - point).manhattanLength());
        };
        for (const VertexId end : {data.edge(id).tail, data.edge(id).head}) {
            Choice& choice = choices[end];
            choice.first = choice.first.value_or(id);
            const auto first = lines.line(index(*choice.first));
            choice.leaningToFront += gap(first.back()) - gap(first.front());
        }
    }
    Points points(data.vertices.size());
    for (const VertexId vertex : data.vertexIds())
        if (const auto& [first, leaning] = choices[vertex]; first && leaning != 0)
            points[index(vertex)] =
                leaning > 0 ? lines.line(index(*first)).front() : lines.line(index(*first)).back();
    // A dead end is where its neighbour is not. With nothing to go by, a line starts at its tail.
    for (const VertexId vertex : data.vertexIds()) {
        if (const auto first = choices[vertex].first; first && !points[index(vertex)]) {
            const auto line = lines.line(index(*first));
            const bool isTail = data.edge(*first).tail == vertex;
            const QPointF other =
                points[index(isTail ? data.edge(*first).head : data.edge(*first).tail)].value_or(
                    isTail ? line.back() : line.front());
            points[index(vertex)] =
                (other - line.back()).manhattanLength() <= (other - line.front()).manhattanLength()
                    ? line.front()
                    : line.back();
        }
    }
    return points;
}

Points plainPoints(const GraphData& data) {
    Points points = pointsFrom(data, kXNames, kYNames);
    const Column* lines = data.linesAsRead();
    return !lines || isSpreadOut(points) ? points : endsOfLines(data, *lines);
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

Coordinates coordinatesAsRead(const GraphData& data) {
    return data.attributes.find(kProjectedFrom) ? Coordinates{plainPoints(data), false}
                                                : coordinatesOf(data);
}

Coordinates coordinatesFor(const GraphData& data, QPointF point) {
    Coordinates asRead = coordinatesAsRead(data);
    const auto box = boundsOf(asRead.points);
    const bool isAsRead = !data.attributes.find(kProjectedFrom) || !isOnGlobe(point) ||
                          (box && box->adjusted(-1, -1, 1, 1).contains(point));
    return isAsRead ? asRead : coordinatesOf(data);
}

bool isCoordinateName(QStringView name) {
    return isOneOf(name, kLongitudeNames) || isOneOf(name, kLatitudeNames) ||
           isOneOf(name, kXNames) || isOneOf(name, kYNames);
}

void removeCoordinates(GraphData& data, VertexId vertex) {
    for (const QString& name : data.vertexAttributes.names())
        if (isCoordinateName(name))
            data.setAttribute(vertex, name, {});
}

std::optional<double> westEdgeOf(const Points& degrees) {
    const auto box = boundsOf(degrees);
    if (!box || box->width() <= 180)
        return std::nullopt;
    std::vector<double> longitudes;
    for (const auto& point : degrees)
        if (point)
            longitudes.push_back(point->x());
    std::ranges::sort(longitudes);
    // The usual map of the world is kept, unless another leaves out a far wider gap.
    double widest = 1.5 * (360 - box->width());
    std::optional<double> west;
    for (std::size_t i = 1; i < longitudes.size(); ++i) {
        if (const double gap = longitudes[i] - longitudes[i - 1]; gap > widest) {
            widest = gap;
            west = longitudes[i] - gap / 2;
        }
    }
    return west;
}

QPointF eastOf(double west, QPointF point) {
    return {west + 180 + std::remainder(point.x() - west - 180, 360), point.y()};
}

QPointF Coordinates::nearestBetween(QPointF a, QPointF b, QPointF point) const {
    // Near the point, a map is flat once its longitudes are shrunk, and wrapped at 180 degrees.
    const auto wrapped = [&](QPointF step) {
        return areDegrees ? QPointF(std::remainder(step.x(), 360), step.y()) : step;
    };
    const double shrink = areDegrees ? std::cos(qDegreesToRadians(point.y())) : 1;
    const auto dot = [&](QPointF p, QPointF q) {
        return shrink * shrink * p.x() * q.x() + p.y() * q.y();
    };
    const QPointF along = wrapped(b - a);
    return dot(along, along) > 0
               ? a + along *
                         std::clamp(dot(wrapped(point - a), along) / dot(along, along), 0.0, 1.0)
               : a;
}

double Coordinates::distance(QPointF a, QPointF b) const {
    return areDegrees ? greatCircleKilometres(a, b) : QLineF(a, b).length();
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

void setDegrees(GraphData& data, const Points& degrees) {
    const QStringList names = data.vertexAttributes.names();
    const auto spelled = [&](Spellings spellings) {
        const auto name =
            std::ranges::find_if(names, [&](const QString& n) { return isOneOf(n, spellings); });
        return name == names.end() ? spellings.begin()->toString() : *name;
    };
    const QString longitude = spelled(kLongitudeNames);
    const QString latitude = spelled(kLatitudeNames);
    const Points named = namedDegrees(data);
    for (qsizetype i = 0; i < degrees.size(); ++i) {
        if (degrees[i] && !named[i]) {
            data.vertexAttributes.set(i, longitude, QString::number(degrees[i]->x(), 'f', 7));
            data.vertexAttributes.set(i, latitude, QString::number(degrees[i]->y(), 'f', 7));
        }
    }
}

void clearDegrees(GraphData& data) {
    for (const QString& name : data.vertexAttributes.names())
        if (isOneOf(name, kLongitudeNames) || isOneOf(name, kLatitudeNames))
            data.vertexAttributes.edit(name) = Column();
}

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

QList<QPointF> polylineOf(const GraphData& data, const Coordinates& map, EdgeId edge) {
    const Column* lines = map.areDegrees ? data.lines() : data.linesAsRead();
    const auto own = lines ? lines->line(index(edge)) : std::span<const QPointF>();
    QList<QPointF> line(own.begin(), own.end());
    const auto& tail = map.points.at(index(data.edge(edge).tail));
    const auto& head = map.points.at(index(data.edge(edge).head));
    if (line.size() < 2 || (map.areDegrees && !isOnGlobe(line.first())))
        return tail && head ? QList{*tail, *head} : QList<QPointF>();
    if (tail && map.distance(*tail, line.last()) < map.distance(*tail, line.first()))
        std::ranges::reverse(line);
    return line;
}

} // namespace byway
