#include "core/io/reader/line_network.h"

#include "core/io/reader/end_names.h"
#include "core/io/reader/float_ids.h"
#include "core/io/reader/limits.h"
#include "core/io/reader/road_rules.h"
#include "core/model/coordinates.h"
#include "core/model/length_names.h"
#include "core/model/numbers.h"
#include "core/model/units.h"
#include "core/model/wkt.h"

#include <QSet>

namespace byway::io {
namespace {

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
            {ReadChoice::decimalMark(u',', tr("Decimals")),
             ReadChoice::decimalMark(u'.', tr("Thousands"))});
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
                           int line, const QList<double>& heights) {
    context_.throwIfCancelled();
    QList<quint32> numbers;
    for (const QList<QPointF>& part : parts) {
        Way way{{}, features_.size()};
        for (const QPointF point : part) {
            numbers << pointAt(point);
            if (way.points.empty() || numbers.last() != way.points.back())
                way.points.push_back(numbers.last());
        }
        if (!way.points.empty())
            ways_.push_back(std::move(way));
    }
    for (qsizetype i = 0; heights.size() == numbers.size() && i < heights.size(); ++i)
        if (std::isfinite(heights[i]))
            heights_.insert({features_.size(), numbers[i]}, heights[i]);
    features_.append({properties, line});
    // A layer made from OpenStreetMap may hold its tags in one property.
    if (const QString oneWay = tagIn(properties, "oneway");
        !oneWay.isEmpty() && !properties.findAny({u"oneway"}))
        features_.last().properties.set("oneway", oneWay);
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

bool LineNetwork::findDegrees(bool expectsDegrees) {
    const bool fits = std::ranges::all_of(points_, isOnGlobe);
    if (const auto& system = context_.system())
        return fits && system->kind == CoordinateSystem::Kind::Degrees;
    if (expectsDegrees && !fits)
        context_.warnIfLength(
            "shape", tr("Some coordinates cannot be a longitude and then a latitude, so all "
                        "lines were measured on a plane. --crs states their system."));
    const bool hasFractions = std::ranges::any_of(points_, [](QPointF p) {
        return p.x() != std::round(p.x()) || p.y() != std::round(p.y());
    });
    if (!expectsDegrees && fits && hasFractions)
        context_.note(tr("The coordinates were taken for longitudes and latitudes."));
    return fits && (expectsDegrees || hasFractions);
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

/// Puts each vertex where its lines meet, and checks that they do.
void LineNetwork::locateEnds(const QString& source, const QString& target) {
    const GraphData& data = context_.data;
    const Column lines = data.edgeAttributes[lineName_];
    const Points points = endsOfLines(data, lines);
    IdVector<VertexId, bool> sharesPoint(data.vertices.size());
    for (const VertexId vertex : data.vertexIds()) {
        if (const auto& point = points[index(vertex)]) {
            locate(vertex, *point);
            sharesPoint[vertex] = vertexAt_.contains(pointAt(*point));
            vertexAt_.insert(pointAt(*point), vertex);
        }
    }
    const auto astray = std::ranges::count_if(data.edgeIds(), [&](EdgeId id) {
        const auto line = lines.line(index(id));
        const auto [tail, head] = std::pair(data.edge(id).tail, data.edge(id).head);
        const auto gap = [&](QPointF first, QPointF last) {
            return (*points[index(tail)] - first).manhattanLength() +
                   (*points[index(head)] - last).manhattanLength();
        };
        return !line.empty() &&
               (sharesPoint[tail] || sharesPoint[head] ||
                std::min(gap(line.front(), line.back()), gap(line.back(), line.front())) >
                    (line.back() - line.front()).manhattanLength() / 4);
    });
    if (4 * astray > features_.size())
        context_.report(
            {.text = tr("Lines whose %1 and %2 do not match where they lie: %3. Those may not be "
                        "their ends.")
                         .arg(quoted(source), quoted(target), QString::number(astray)),
             .mends = {ReadChoice::without(Guess::Ids, tr("Join Lines Where They Meet"))},
             .isSerious = true});
}

void LineNetwork::describe(VertexId vertex, const Attributes& properties) {
    for (const auto& [name, value] : properties)
        context_.set(vertex, name, value, 1);
}

void LineNetwork::build(bool expectsDegrees) {
    if (features_.isEmpty())
        throw InputError(tr("the file holds no lines"), 1);
    areDegrees_ = findDegrees(expectsDegrees);
    if (!areDegrees_)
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
    endLevelNames_ = findEndLevels(names, context_.options.levelColumns);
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
    auto way = ways_.begin();
    for (qsizetype i = 0; i < features_.size(); ++i) {
        auto [properties, line, isLeftOut] = features_.at(i);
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
        if (!points.isEmpty())
            context_.set(edge, lineName_, lineText(points), line);
    }
    locateEnds(source, target);
    for (const quint32 point : firstIds<quint32>(points_.size())) {
        const Attributes properties = pointProperties_.value(point);
        const auto id = properties.findAny({u"id", u"node_id", u"osmid", u"name"});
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
    if (pointIds_.isEmpty())
        keepRoads();
    // GeoJSON cuts a line in two at the antimeridian.
    for (Way& way : ways_)
        for (quint32* end : {&way.points.front(), &way.points.back()})
            if (areDegrees_ && points_[*end].x() == -180)
                *end = pointNumbers_.value({180, points_[*end].y()}, *end);
    if (std::ranges::adjacent_find(heights_, std::not_equal_to()) == heights_.end())
        heights_.clear();
    if (context_.options.joinDistance)
        joinLooseEnds(*context_.options.joinDistance);
    const std::vector<quint8> uses = countUses();
    const Coordinates map{{}, areDegrees_};
    std::vector<double> wholes(features_.size());
    for (const Way& way : ways_)
        wholes[way.feature] += map.length(lineOf(way.points));
    if (const auto empty = std::ranges::count(wholes, 0.0) -
                           std::ranges::count(features_, true, &Feature::isLeftOut);
        empty > 0 && pointIds_.isEmpty())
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
        context_.isJoinedByShape = true;
    }
    context_.hasVertexTable = true;
}

void LineNetwork::addPiece(const Way& way, std::span<const quint32> points, double share) {
    const auto& [properties, line, isLeftOut] = features_.at(way.feature);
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
    const std::array isCut{points.data() != way.points.data(),
                           &points.back() != &way.points.back()};
    const bool isLevel =
        properties.find(endLevelNames_.value(0)) == properties.find(endLevelNames_.value(1));
    for (const auto& [name, value] : properties) {
        if (const qsizetype end = endLevelNames_.indexOf(name);
            end >= 0 && isCut.at(end) && !isLevel)
            continue;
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
    for (std::size_t end = 0; const quint32 point : {points.front(), points.back()}) {
        if (const auto height = heights_.constFind({way.feature, point}); height != heights_.cend())
            context_.endHeights[context_.data.edge(edge).serial].at(end) = *height;
        ++end;
    }
}

void LineNetwork::keepRoads() {
    QList<Attributes*> tags;
    for (Feature& feature : features_)
        tags << &feature.properties;
    for (const qsizetype feature : applyRoadRules(context_, tags))
        features_[feature].isLeftOut = true;
    std::erase_if(ways_, [&](const Way& way) { return features_.at(way.feature).isLeftOut; });
}

} // namespace byway::io
