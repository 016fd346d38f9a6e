#include "core/model/projection.h"

#include "core/model/coordinates.h"
#include "core/model/input_error.h"
#include "core/model/positions.h"
#include "core/model/units.h"
#include "core/model/wkt.h"

#include <QLineF>

#include <map>

namespace byway {

namespace {

std::optional<Projection> fitted(const GraphData& data, const Coordinates& map) {
    QList<QLineF> moves;
    QPointF meanFrom;
    QPointF meanTo;
    for (qsizetype i = 0; i < data.vertices.size(); ++i) {
        if (map.points[i] && data.vertices[i].home) {
            moves << QLineF(*map.points[i], *data.vertices[i].home);
            meanFrom += moves.last().p1();
            meanTo += moves.last().p2();
        }
    }
    if (moves.size() < 2)
        return std::nullopt;
    meanFrom /= double(moves.size());
    meanTo /= double(moves.size());

    // Least squares, on each axis by itself, see past the vertices that were nudged apart.
    QPointF products;
    QPointF squares;
    for (const QLineF& move : std::as_const(moves)) {
        const QPointF from = move.p1() - meanFrom;
        const QPointF to = move.p2() - meanTo;
        products += QPointF(from.x() * to.x(), from.y() * to.y());
        squares += QPointF(from.x() * from.x(), from.y() * from.y());
    }
    const QPointF scale(products.x() / squares.x(), products.y() / squares.y());
    if (!std::isfinite(scale.x() * scale.y()) || scale.x() <= 0 || scale.y() >= 0)
        return std::nullopt;
    Projection fit{scale, {}, map.areDegrees};
    fit.offset = meanTo - fit.toDrawing(meanFrom);
    const auto strays = std::ranges::count_if(moves, [&](const QLineF& move) {
        return QLineF(fit.toDrawing(move.p1()), move.p2()).length() > kSpacing;
    });
    return 5 * strays > moves.size() ? std::nullopt : std::optional(fit);
}

} // namespace

std::optional<Projection> projectionOf(const GraphData& data) {
    constexpr qsizetype kLeastPlanar = 300;
    const Coordinates map = coordinatesOf(data);
    if (!map.areDegrees && !data.lines() && data.vertices.size() < kLeastPlanar)
        return std::nullopt;
    // A saved document may have been drawn across the antimeridian, or not.
    if (const auto west = map.areDegrees ? westEdgeOf(map.points) : std::nullopt) {
        Coordinates across = map;
        for (auto& point : across.points)
            point = point ? eastOf(*west, *point) : point;
        if (const auto fit = fitted(data, across))
            return fit;
    }
    return fitted(data, map);
}

std::optional<QString> unitByMap(const GraphData& data) {
    constexpr qsizetype kMostJudged = 500;
    constexpr qsizetype kLeastJudged = 8;
    const Coordinates map = coordinatesOf(data);
    if (!map.areDegrees || data.length.kind != LengthChoice::Kind::Attribute)
        return std::nullopt;
    QList<double> perKilometre;
    for (qsizetype row = 0; row < data.edges.size(); row += data.edges.size() / kMostJudged + 1)
        if (const double kilometres = map.length(polylineOf(data, map, idAt<EdgeId>(row)));
            kilometres > 0)
            perKilometre << data.edgeAttributes[data.length.attribute].real(row).value_or(0) /
                                kilometres;
    for (const char* unit : {"km", "m", "mi", "ft"}) {
        const auto matches =
            std::ranges::count_if(perKilometre, [ratio = *unitRatio("km", unit)](double found) {
                return std::abs(found / ratio - 1) < 0.02;
            });
        if (matches >= kLeastJudged && 10 * matches >= 9 * perKilometre.size())
            return unit;
    }
    return std::nullopt;
}

qsizetype copyCoordinates(GraphData& data, const GraphData& other) {
    const Coordinates map = coordinatesOf(other);
    if (!map.areDegrees)
        throw InputError(tr("that file has no longitudes and latitudes"));
    const ColumnIndex rows(other.ids);
    Points points;
    for (const VertexId vertex : data.vertexIds()) {
        const auto row = rows.find(other.ids, data.id(vertex));
        points << (row ? map.points[*row] : std::nullopt);
    }
    if (points.count(std::nullopt) == points.size())
        throw InputError(tr("no vertex in that file has the id of one in this graph"));
    setDegrees(data, points);

    if (other.lines() && !data.lines() && data.edgeAttributes["geometry"].valueCount() == 0) {
        std::map<std::pair<QString, QString>, EdgeId> byEnds;
        for (const EdgeId id : other.edgeIds())
            byEnds.emplace(std::pair(other.id(other.edge(id).tail), other.id(other.edge(id).head)),
                           id);
        for (const EdgeId id : data.edgeIds()) {
            const EdgeRecord edge = std::as_const(data).edge(id);
            if (const auto same = byEnds.find({data.id(edge.tail), data.id(edge.head)});
                same != byEnds.end())
                data.setAttribute(id, "geometry", lineText(polylineOf(other, map, same->second)));
        }
    }
    setPositionsFromFile(data);
    return points.count(std::nullopt);
}

} // namespace byway
