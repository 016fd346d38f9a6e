#include "core/io/reader/line_network.h"
#include "core/io/reader/road_rules.h"
#include "core/model/coordinates.h"
#include "core/model/segment_index.h"

#include <set>

namespace byway::io {

/// An end goes to the nearest point that another line lists, or with none in reach, to a new point
/// between two of those.
void LineNetwork::joinLooseEnds(double distance) {
    const Coordinates map{{}, areDegrees_};
    const double reach = areDegrees_ ? distance / 1000 : distance;
    const std::vector<Way> before = ways_;
    QList<QList<QPointF>> lines;
    for (const Way& way : before)
        lines << lineOf(way.points);
    const SegmentIndex segments(lines, areDegrees_);

    std::vector<quint8> uses = countUses();
    // Each is the way, its segment, how far along that, and the point.
    std::set<std::tuple<qsizetype, qsizetype, double, quint32>, std::greater<>> added;
    qsizetype joined = 0;
    for (qsizetype own = 0; own < lines.size(); ++own) {
        context_.throwIfCancelled();
        for (quint32* end : {&ways_[own].points.front(), &ways_[own].points.back()}) {
            auto hits = uses[*end] == 1 ? segments.within(reach, points_[*end])
                                        : std::vector<SegmentIndex::Hit>();
            std::erase_if(hits, [&](const auto& hit) {
                return hit.line == own ||
                       (context_.options.allows(Guess::Levels) &&
                        passesAtAnotherLevel(features_.at(before[hit.line].feature).properties,
                                             features_.at(before[own].feature).properties) &&
                        map.distance(hit.nearest, lines[hit.line].first()) > reach &&
                        map.distance(hit.nearest, lines[hit.line].last()) > reach);
            });
            if (hits.empty())
                continue;
            std::pair<double, std::optional<quint32>> best(reach, std::nullopt);
            for (const auto& hit : hits)
                for (const quint32 point :
                     std::span(before[hit.line].points).subspan(hit.segment, 2))
                    if (const double gap = map.distance(points_[*end], points_[point]);
                        uses[point] > 0 && gap <= best.first)
                        best = {gap, point};
            if (!best.second) {
                const auto& [line, segment, nearest, gap] = hits.front();
                best.second = pointIds_.isEmpty() ? pointAt(nearest) : *end;
                uses.resize(points_.size());
                added.emplace(line, segment, map.distance(lines[line][segment], nearest),
                              *best.second);
            }
            uses[std::exchange(*end, *best.second)] = 0;
            uses[*end] = 2;
            ++joined;
        }
    }
    for (const auto& [way, segment, along, point] : added)
        ways_[way].points.insert(ways_[way].points.begin() + segment + 1, point);
    for (Way& way : ways_)
        if (way.points.size() > 2)
            way.points.erase(std::ranges::unique(way.points).begin(), way.points.end());
    context_.note(tr("Loose ends joined to a line nearby, as asked: %1.").arg(joined));
}

} // namespace byway::io
