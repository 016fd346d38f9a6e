#include "core/io/reader/road_rules.h"
#include "core/io/review/review.h"
#include "core/model/missing_coordinates.h"
#include "core/model/segment_index.h"
#include "core/model/units.h"

#include <QLineF>

namespace byway::io {
namespace {

/// Says what `--join` measures in, and about how many of those make a metre.
struct JoinUnit {
    QString symbol;
    double perMetre = 1;
};

JoinUnit joinUnitOf(ImportContext& context, const Coordinates& map) {
    if (map.areDegrees)
        return {"m"};
    if (const auto& system = context.system(); system && !system->unit.isEmpty())
        return {system->unit, QString::number(*unitRatio("m", system->unit), 'g', 1).toDouble()};
    // With no unit, a line is taken to be some hundreds of metres long.
    const double typical =
        map.length(polylineOf(context.data, map, idAt<EdgeId>(context.data.edges.size() / 2)));
    return {{}, std::pow(10, std::round(std::log10(std::max(typical, 1e-9) / 300)))};
}

QList<ReadChoice> reviewLooseEnds(ImportContext& context) {
    constexpr double kNear = 1;
    constexpr double kFarthest = 10;
    const GraphData& data = context.data;
    if (!context.isJoinedByShape || data.edges.isEmpty())
        return {};
    const Coordinates map = coordinatesAsRead(data);
    const JoinUnit unit = joinUnitOf(context, map);
    const double perMetre = map.areDegrees ? 0.001 : unit.perMetre;
    QList<QList<QPointF>> lines;
    IdVector<VertexId, int> degrees(data.vertices.size());
    for (const EdgeId id : data.edgeIds()) {
        lines << polylineOf(data, map, id);
        ++degrees[data.edge(id).tail];
        ++degrees[data.edge(id).head];
    }
    const SegmentIndex segments(lines, map.areDegrees);
    std::vector<Element> near;
    std::vector<Element> farther;
    for (const EdgeId id : data.edgeIds()) {
        context.throwIfCancelled();
        const EdgeRecord& edge = data.edge(id);
        for (const auto& [end, other] :
             {std::pair(edge.tail, edge.head), std::pair(edge.head, edge.tail)}) {
            if (degrees[end] != 1 || !map.points[index(end)])
                continue;
            // A short stub is near the lines that it leaves, and an end may be parted from another
            // level.
            const auto hits = segments.within(kFarthest * perMetre, *map.points[index(end)]);
            const auto hit = std::ranges::find_if(hits, [&](const SegmentIndex::Hit& each) {
                const EdgeRecord& passing = data.edges[each.line];
                const auto isAtEnd = [&](VertexId vertex) {
                    return map.points[index(vertex)] == map.points[index(end)];
                };
                const auto isAcross = [&](VertexId vertex) {
                    return map.distance(each.nearest, *map.points[index(vertex)]) >
                           kFarthest * perMetre;
                };
                if (context.options.allows(Guess::Levels) && map.points[index(passing.tail)] &&
                    map.points[index(passing.head)] && isAcross(passing.tail) &&
                    isAcross(passing.head) &&
                    passesAtAnotherLevel(data.attributesOf(idAt<EdgeId>(each.line)),
                                         data.attributesOf(id)))
                    return false;
                return !isAtEnd(passing.tail) && !isAtEnd(passing.head) &&
                       ((passing.tail != other && passing.head != other) ||
                        20 * each.gap < map.length(lines[index(id)]));
            });
            if (hit != hits.end())
                (hit->gap <= kNear * perMetre ? near : farther).emplace_back(end);
        }
    }
    const std::vector<Element>& ends = near.empty() ? farther : near;
    if (ends.empty())
        return {};
    const QString distance = realText((near.empty() ? kFarthest : kNear) * unit.perMetre);
    QList<ReadChoice> mends;
    if (context.options.joinDistance < distance.toDouble())
        mends << ReadChoice::setting(
            tr("Join Ends Within %1")
                .arg(unit.symbol.isEmpty() ? tr("%1 Units").arg(distance)
                                           : withUnit(distance, unit.symbol)),
            "--join " + distance, &ReadOptions::joinDistance, distance.toDouble());
    context.report({tr("Loose ends that nearly touch another line, but are not joined to it: %1.")
                        .arg(ends.size()),
                    mends, ends});
    return mends;
}

void reviewPlaceholders(ImportContext& context) {
    const Coordinates map = coordinatesAsRead(context.data);
    const Points& points = map.points;
    if (const auto found = findPlaceholder(map)) {
        const QPointF placeholder = *found;
        std::vector<Element> vertices;
        std::ranges::copy_if(context.data.vertexIds(), std::back_inserter(vertices),
                             [&](VertexId vertex) { return points[index(vertex)] == placeholder; });
        const QString text = QString("%1,%1").arg(placeholder.x());
        const bool isMeasured = context.data.length.isMeasured();
        context.report({tr("Vertices at %1, which usually means that their place is not known: %2.")
                            .arg(text, QString::number(vertices.size())),
                        {{isMeasured ? tr("Estimate Their Places") : tr("Forget Those Coordinates"),
                          "--no-place " + text + (isMeasured ? " --estimate-places" : ""),
                          [placeholder, isMeasured](ReadOptions& options) {
                              options.placeholder = placeholder;
                              options.estimatesCoordinates |= isMeasured;
                          }}},
                        vertices,
                        isMeasured});
    }
}

} // namespace

QList<ReadChoice> reviewGeometry(ImportContext& context) {
    reviewPlaceholders(context);
    return reviewLooseEnds(context);
}

} // namespace byway::io
