#include "core/io/reader/line_network.h"

#include "core/io/reader/end_names.h"
#include "core/io/reader/float_ids.h"
#include "core/io/reader/limits.h"
#include "core/model/coordinates.h"
#include "core/model/length_names.h"
#include "core/model/numbers.h"
#include "core/model/structure.h"
#include "core/model/units.h"
#include "core/model/wkt.h"

#include <QRegularExpression>
#include <QSet>
#include <QtMath>

namespace byway::io {
namespace {

/// A layer made from OpenStreetMap may hold its tags in one property, as JSON or as hstore.
Attributes withOneWayTag(Attributes properties) {
    static const QRegularExpression tag(R"(\x22oneway\x22\s*(?:=>|:)\s*\x22([^\x22]+))");
    if (const auto tags = properties.findAny({u"other_tags", u"tags"});
        tags && !properties.find(u"oneway"))
        if (const auto match = tag.match(*tags); match.hasMatch())
            properties.set("oneway", match.captured(1));
    return properties;
}

/// Returns `share` of a length, written with the same unit and decimal mark.
std::optional<QString> shareOf(const QString& value, double share, std::optional<QChar> statedMark,
                               int line) {
    const Quantity quantity = splitUnit(value);
    const QStringView number = quantity.number;
    const QChar mark =
        statedMark.value_or(number.lastIndexOf(u',') > number.lastIndexOf(u'.') ? u',' : u'.');
    const double whole = toReal(plainNumber(number, mark).value_or(QString())).value_or(0);
    if (whole <= 0)
        return std::nullopt;
    if (!statedMark && mark == u',' && plainNumber(number, u'.'))
        throw ImportQuestion(
            tr("the comma in %1 could mark decimals or thousands").arg(quoted(value)), line,
            {ReadChoice::setting(tr("Decimals"), "--decimal comma", &ReadOptions::decimalMark,
                                 u','),
             ReadChoice::setting(tr("Thousands"), "--decimal point", &ReadOptions::decimalMark,
                                 u'.')});
    return withUnit(realText(whole * share).replace(u'.', mark), quantity.unit);
}

} // namespace

quint32 LineNetwork::pointAt(QPointF point) {
    // Adding zero makes -0 the same key as 0.
    const std::pair key(point.x() + 0.0, point.y() + 0.0);
    const quint32 number = pointNumbers_.value(key, quint32(points_.size()));
    if (number == points_.size()) {
        pointNumbers_.insert(key, number);
        points_ << point;
    }
    return number;
}

quint32 LineNetwork::addNamedPoint(const QString& id, QPointF point) {
    pointIds_ << id;
    points_ << point;
    return quint32(points_.size() - 1);
}

void LineNetwork::addLines(const QList<QList<QPointF>>& parts, const Attributes& properties,
                           int line) {
    context_.throwIfCancelled();
    for (const QList<QPointF>& part : parts) {
        Way way{{}, features_.size()};
        for (const QPointF point : part)
            if (const quint32 number = pointAt(point);
                way.points.empty() || number != way.points.back())
                way.points.push_back(number);
        if (!way.points.empty())
            ways_.push_back(std::move(way));
    }
    features_.append({withOneWayTag(properties), line});
}

void LineNetwork::addPoint(QPointF point, const Attributes& properties) {
    pointProperties_.insert(pointAt(point), properties);
}

void LineNetwork::addWay(std::vector<quint32> points, const Attributes& properties,
                         Direction direction) {
    if (direction == Direction::Backward)
        std::ranges::reverse(points);
    ways_.push_back({std::move(points), features_.size(), direction});
    features_.append({properties});
}

bool LineNetwork::fitsDegrees() const {
    return std::ranges::all_of(points_, isOnGlobe);
}

bool LineNetwork::hasFractions() const {
    return std::ranges::any_of(points_, [](QPointF p) {
        return p.x() != std::round(p.x()) || p.y() != std::round(p.y());
    });
}

QList<QPointF> LineNetwork::lineOf(std::span<const quint32> points) const {
    QList<QPointF> line;
    for (const quint32 point : points)
        line << points_[point];
    return line;
}

void LineNetwork::locate(VertexId vertex, QPointF point) {
    context_.data.setAttribute(vertex, areDegrees_ ? "longitude" : "x", realText(point.x()));
    context_.data.setAttribute(vertex, areDegrees_ ? "latitude" : "y", realText(point.y()));
}

/// A line may be drawn in either direction. Returns whether it fits the lines before it.
bool LineNetwork::locateEnds(VertexId from, VertexId to, QPointF first, QPointF last) {
    const auto gap = [&](VertexId vertex, QPointF point) {
        return (pointOf_.value(vertex, point) - point).manhattanLength();
    };
    if (gap(from, last) + gap(to, first) < gap(from, first) + gap(to, last))
        std::swap(first, last);
    bool fits = gap(from, first) + gap(to, last) <= (last - first).manhattanLength() / 4;
    for (const auto& [vertex, point] : {std::pair(from, first), std::pair(to, last)}) {
        const quint32 number = pointAt(point);
        fits &= vertexAt_.value(number, vertex) == vertex;
        vertexAt_.insert(number, vertex);
        pointOf_.insert(vertex, point);
        locate(vertex, point);
    }
    return fits;
}

void LineNetwork::describe(VertexId vertex, const Attributes& properties) {
    for (const auto& [name, value] : properties)
        context_.set(vertex, name, value, 1);
}

void LineNetwork::build(bool areDegrees) {
    areDegrees_ = areDegrees;
    if (features_.isEmpty())
        throw InputError(tr("the file holds no lines"), 1);
    if (!areDegrees)
        context_.data.attributes.set(kPlanarAttribute, "true");
    QStringList names;
    QSet<QString> seen;
    for (const Feature& feature : std::as_const(features_)) {
        for (const auto& [name, value] : feature.properties) {
            if (!seen.contains(name)) {
                seen.insert(name);
                names << name;
            }
        }
        if (names.size() > kMostAttributes)
            throw InputError(tr("the lines have more than %1 properties").arg(kMostAttributes),
                             feature.line);
    }
    while (names.contains(lineName_))
        lineName_ += u'_';
    idName_ = names.value(findEdgeId(names).value_or(names.size()));
    for (const QString& name : std::as_const(names))
        if (isLengthName(name) ||
            isOneOf(name, {context_.options.weight, u"time", u"reverse_time"}) ||
            namesReverseLength(name) || std::ranges::any_of(names, [&](const QString& other) {
                return isLengthName(other) && namesReverseOf(name, other);
            }))
            sharedNames_ << name;

    if (const auto ends = pointIds_.isEmpty() && context_.options.allows(Guess::Ids)
                              ? findEnds(names)
                              : std::nullopt)
        buildByEnds(names[ends->source], names[ends->target]);
    else
        buildByPoints();
    context_.prefersShape = true;
}

void LineNetwork::buildByEnds(const QString& source, const QString& target) {
    context_.note(
        tr("Each line is an edge from its %1 to its %2.").arg(quoted(source), quoted(target)));
    const bool directed = context_.assumeDirection(true);
    FloatIdSurvey survey;
    for (const Feature& feature : std::as_const(features_))
        for (const QString& end : {source, target})
            survey.add(feature.properties.find(end).value_or(QString()));
    const auto vertexNamed = [&](const QString& id, int line) {
        return context_.vertex(survey.shouldMerge() ? wholeNumberBehind(id).value_or(id) : id,
                               line);
    };
    qsizetype astray = 0;
    auto way = ways_.begin();
    for (qsizetype i = 0; i < features_.size(); ++i) {
        auto [properties, line] = features_.at(i);
        const auto tail = properties.take(source);
        const auto head = properties.take(target);
        if (!tail || !head)
            throw ImportQuestion(
                tr("this line has no %1").arg(quoted(tail ? target : source)), line,
                {ReadChoice::without(Guess::Ids, tr("Join Lines Where They Meet"))});
        const VertexId from = vertexNamed(*tail, line);
        const VertexId to = vertexNamed(*head, line);
        const EdgeId edge = context_.addEdge(from, to, directed, line);
        context_.data.fileEdgeIds.set(index(edge), properties.take(idName_).value_or(QString()));
        for (const auto& [name, value] : std::as_const(properties))
            context_.set(edge, name, value, line);
        QList<QList<QPointF>> parts;
        for (; way != ways_.end() && way->feature == i; ++way)
            parts << lineOf(way->points);
        const auto [points, hasGap] = joinParts(parts);
        if (hasGap)
            context_.warnIfLength(
                "shape", tr("Some lines have a gap, and were measured straight across it."));
        if (!points.isEmpty()) {
            context_.set(edge, lineName_, lineText(points), line);
            astray += locateEnds(from, to, points.first(), points.last()) ? 0 : 1;
        }
    }
    if (4 * astray > features_.size()) {
        context_.warn(tr("Lines whose %1 and %2 do not match where they lie: %3. If those are not "
                         "their ends, --no-guess ids joins lines where they meet.")
                          .arg(quoted(source), quoted(target), QString::number(astray)));
        context_.messages.offers << ReadChoice::without(Guess::Ids,
                                                        tr("Join Lines Where They Meet"));
    }
    for (const quint32 point : firstIds<quint32>(points_.size())) {
        const Attributes properties = pointProperties_.value(point);
        const auto id = properties.findAny({u"id", u"node_id", u"name"});
        if (const auto vertex = id ? context_.findVertex(*id) : std::nullopt) {
            describe(*vertex, properties);
            locate(*vertex, points_[point]);
        }
    }
}

/// Counts how often the lines pass each point, up to twice.
std::vector<quint8> LineNetwork::countUses() const {
    std::vector<quint8> uses(points_.size());
    for (const Way& way : ways_)
        for (const quint32 point : way.points)
            uses[point] = std::min<quint8>(uses[point] + 1, 2);
    return uses;
}

void LineNetwork::buildByPoints() {
    std::erase_if(ways_, [](const Way& way) { return way.points.size() < 2; });
    if (context_.options.joinDistance)
        joinLooseEnds(*context_.options.joinDistance);
    const std::vector<quint8> uses = countUses();
    const Coordinates map{{}, areDegrees_};
    std::vector<double> wholes(features_.size());
    for (const Way& way : ways_)
        wholes[way.feature] += map.length(lineOf(way.points));
    if (const auto empty = std::ranges::count(wholes, 0.0); empty > 0 && pointIds_.isEmpty())
        context_.warn(tr("Features that have no line, and were left out: %1.").arg(empty));

    for (const Way& way : ways_) {
        for (std::size_t first = 0, last = 1; last < way.points.size(); ++last) {
            if (last + 1 < way.points.size() && uses[way.points[last]] < 2 &&
                !pointProperties_.contains(way.points[last]))
                continue;
            const std::span piece = std::span(way.points).subspan(first, last - first + 1);
            addPiece(way, piece,
                     wholes[way.feature] > 0 ? map.length(lineOf(piece)) / wholes[way.feature] : 1);
            first = last;
        }
    }
    if (pointIds_.isEmpty()) {
        context_.assumeDirection(false);
        context_.note(tr(
            "Lines were joined where they share a point. Name a vertex by its position, as @X,Y."));
        warnOfPieces();
    }
    context_.hasVertexTable = true;
}

void LineNetwork::addPiece(const Way& way, std::span<const quint32> points, double share) {
    const auto& [properties, line] = features_.at(way.feature);
    const auto vertexAt = [&, at = line](quint32 point) {
        if (!vertexAt_.contains(point)) {
            const VertexId vertex =
                context_.vertex(pointIds_.value(point, QString::number(vertexAt_.size() + 1)), at);
            vertexAt_.insert(point, vertex);
            describe(vertex, pointProperties_.value(point));
            locate(vertex, points_[point]);
        }
        return vertexAt_.value(point);
    };
    const VertexId tail = vertexAt(points.front());
    const EdgeId edge =
        context_.addEdge(tail, vertexAt(points.back()), way.direction != Direction::Both, line);
    for (const auto& [name, value] : properties) {
        const auto part = share < 1 && sharedNames_.contains(name)
                              ? shareOf(value, share, context_.options.decimalMark, line)
                              : std::nullopt;
        if (name == idName_)
            context_.data.fileEdgeIds.set(index(edge), value);
        else
            context_.set(edge, name, part.value_or(value), line);
        if (part && pointIds_.isEmpty())
            context_.warnIfLength(
                name,
                tr("Where a line was split, its %1 was shared among the pieces by their shape.")
                    .arg(quoted(name)));
    }
    context_.set(edge, lineName_, lineText(lineOf(points)), line);
}

void LineNetwork::joinLooseEnds(double distance) {
    // A degree is 111 km from south to north, and less from west to east.
    const Coordinates map{{}, areDegrees_};
    const double reach = areDegrees_ ? distance / 1000 : distance;
    double farthestNorth = 0;
    for (const QPointF point : std::as_const(points_))
        farthestNorth = std::max(farthestNorth, std::min(std::abs(point.y()), 89.0));
    const double cell =
        areDegrees_ ? reach / 110 / std::cos(qDegreesToRadians(farthestNorth)) : reach;
    const auto cellOf = [&](QPointF p, int east, int north) {
        return std::pair(std::floor(p.x() / cell) + east, std::floor(p.y() / cell) + north);
    };
    QMultiHash<std::pair<double, double>, std::pair<quint32, const Way*>> grid;
    for (const Way& way : ways_)
        for (const quint32 point : way.points)
            grid.insert(cellOf(points_[point], 0, 0), {point, &way});

    std::vector<quint8> uses = countUses();
    qsizetype joined = 0;
    for (Way& way : ways_) {
        context_.throwIfCancelled();
        for (quint32* end : {&way.points.front(), &way.points.back()}) {
            std::pair best(reach, *end);
            for (int near = 0; uses[*end] == 1 && near < 9; ++near)
                for (const auto& [point, owner] :
                     grid.values(cellOf(points_[*end], near % 3 - 1, near / 3 - 1)))
                    if (const double gap = map.distance(points_[*end], points_[point]);
                        owner != &way && uses[point] > 0 && gap <= best.first)
                        best = {gap, point};
            if (best.second != *end) {
                uses[std::exchange(*end, best.second)] = 0;
                uses[*end] = 2;
                ++joined;
            }
        }
    }
    context_.note(tr("Loose ends joined to a point nearby, as asked: %1.").arg(joined));
}

void LineNetwork::warnOfMercator() {
    context_.warn(tr(
        "The layer is in Mercator or a projection like it, which stretches lengths away from the "
        "equator. Save it in degrees to measure it truly."));
}

void LineNetwork::warnOfPieces() {
    const qsizetype pieces = countComponents(context_.data);
    if (pieces <= 1)
        return;
    context_.warn(tr("The lines fall into %1 pieces that do not touch. --join DISTANCE joins ends "
                     "that nearly do.")
                      .arg(pieces));
    for (const int distance : {1, 10})
        if (context_.options.joinDistance < distance)
            context_.messages.offers << ReadChoice::setting(
                (areDegrees_ ? tr("Join Ends Within %1 m") : tr("Join Ends Within %1"))
                    .arg(distance),
                QString("--join %1").arg(distance), &ReadOptions::joinDistance, distance);
}

} // namespace byway::io
