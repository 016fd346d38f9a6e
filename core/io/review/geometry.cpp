#include "core/io/review/review.h"
#include "core/model/segment_index.h"
#include "core/model/units.h"

#include <QLineF>

namespace byway::io {
namespace {

/// Says what `--join` measures in, and how many of those make a metre.
struct JoinUnit {
    QString symbol;
    double perMetre = 1;
};

JoinUnit joinUnitOf(const GraphData& data) {
    const Coordinates map = coordinatesAsRead(data);
    if (map.areDegrees)
        return {"m"};
    if (data.attributes.find(kProjectedFrom) || data.units.contains("shape")) {
        // The unit of the length may have been changed, so the layer's own is found from a line.
        const auto flat =
            data.linesAsRead() ? data.linesAsRead()->line(0) : std::span<const QPointF>();
        const double ground =
            data.attributes.find(kProjectedFrom) ? geodesicMetres(data.lineOf({})) : 0;
        const double perMetre = ground > 0 ? map.length(flat) / ground
                                           : unitRatio("m", data.units["shape"]).value_or(1);
        return {{}, std::pow(10, std::round(std::log10(std::max(perMetre, 1e-9))))};
    }
    // With no unit, a line is taken to be some hundreds of metres long.
    const double typical = map.length(data.lineOf(idAt<EdgeId>(data.edges.size() / 2)));
    return {{}, std::pow(10, std::round(std::log10(std::max(typical, 1e-9) / 300)))};
}

void reviewLooseEnds(ImportContext& context) {
    constexpr double kNear = 1;
    constexpr double kFarthest = 5;
    const GraphData& data = context.data;
    if (!context.isJoinedByShape || data.edges.isEmpty())
        return;
    const Coordinates map = coordinatesAsRead(data);
    const double perMetre = map.areDegrees ? 0.001 : joinUnitOf(data).perMetre;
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
                return !isAtEnd(passing.tail) && !isAtEnd(passing.head) &&
                       ((passing.tail != other && passing.head != other) ||
                        20 * each.gap < map.length(lines[index(id)]));
            });
            if (hit != hits.end())
                (hit->gap <= kNear * perMetre ? near : farther).emplace_back(end);
        }
    }
    if (near.empty() && farther.empty())
        return;
    const std::vector<Element>& ends = near.empty() ? farther : near;
    context.report({tr("Loose ends that nearly touch another line, but are not joined to it: %1.")
                        .arg(ends.size()),
                    joinChoices(context, near.empty() ? kFarthest : kNear), ends});
}

/// A placeholder is 0,0 or -999,-999, far from where the other vertices are.
void reviewPlaceholders(ImportContext& context) {
    const Points points = coordinatesAsRead(context.data).points;
    for (const double marker : {0, -1, -999, -9999}) {
        const QPointF placeholder(marker, marker);
        if (!points.contains(placeholder))
            continue;
        Points others = points;
        others.removeAll(placeholder);
        if (!isSpreadOut(others))
            continue;
        const QRectF box = *boundsOf(others);
        const bool isShared =
            points.count(placeholder) > 1 && coordinatesAsRead(context.data).areDegrees;
        if (!isShared && QLineF(box.center(), placeholder).length() <
                             3 * QLineF(box.topLeft(), box.bottomRight()).length())
            continue;
        std::vector<Element> vertices;
        std::ranges::copy_if(context.data.vertexIds(), std::back_inserter(vertices),
                             [&](VertexId vertex) { return points[index(vertex)] == placeholder; });
        const QString text = QString("%1,%1").arg(marker);
        const bool isMeasured = context.data.length.isMeasured();
        return context.report(
            {tr("Vertices at %1, which usually means that their place is not known: %2.")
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

QList<ReadChoice> joinChoices(const ImportContext& context, double metres) {
    const auto [symbol, perMetre] = joinUnitOf(context.data);
    const QString distance = realText(metres * perMetre);
    if (context.options.joinDistance >= distance.toDouble())
        return {};
    return {ReadChoice::setting(tr("Join Ends Within %1").arg(withUnit(distance, symbol)),
                                "--join " + distance, &ReadOptions::joinDistance,
                                distance.toDouble())};
}

void reviewGeometry(ImportContext& context) {
    reviewLooseEnds(context);
    reviewPlaceholders(context);
}

} // namespace byway::io
