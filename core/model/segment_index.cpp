#include "core/model/segment_index.h"

#include <QtMath>

#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include <set>

namespace byway {
namespace {

namespace geometry = boost::geometry;
using Corner = geometry::model::point<double, 2, geometry::cs::cartesian>;
using Box = geometry::model::box<Corner>;
using Entry = std::pair<Box, std::pair<quint32, quint32>>;

/// The tree adds coordinates up, and asserts that the sums are finite.
constexpr double kFarthest = 1e100;

Box boxOf(QPointF a, QPointF b) {
    return {{std::min(a.x(), b.x()), std::min(a.y(), b.y())},
            {std::max(a.x(), b.x()), std::max(a.y(), b.y())}};
}

} // namespace

struct SegmentIndex::Tree {
    geometry::index::rtree<Entry, geometry::index::linear<16>> boxes;
};

SegmentIndex::SegmentIndex(QList<QList<QPointF>> lines, bool areDegrees)
    : lines_(std::move(lines)), map_{{}, areDegrees} {
    std::vector<Entry> entries;
    for (quint32 number = 0; const QList<QPointF>& line : std::as_const(lines_)) {
        for (quint32 i = 0; i + 1 < line.size(); ++i)
            if (line[i].manhattanLength() + line[i + 1].manhattanLength() < kFarthest)
                entries.push_back({boxOf(line[i], line[i + 1]), {number, i}});
        ++number;
    }
    tree_ = std::make_shared<const Tree>(Tree{{entries.begin(), entries.end()}});
}

std::vector<qsizetype> SegmentIndex::touching(QPointF a, QPointF b) const {
    const auto side = [](QPointF from, QPointF to, QPointF point) {
        const double turn = (to.x() - from.x()) * (point.y() - from.y()) -
                            (to.y() - from.y()) * (point.x() - from.x());
        return int{turn > 0} - int{turn < 0};
    };
    std::vector<Entry> found;
    tree_->boxes.query(geometry::index::intersects(boxOf(a, b)), std::back_inserter(found));
    std::vector<qsizetype> lines;
    // Two stretches whose boxes meet touch, unless one lies wholly to one side of the other.
    for (const auto& [box, place] : found)
        if (const QPointF c = lines_[place.first][place.second],
            d = lines_[place.first][place.second + 1];
            side(a, b, c) * side(a, b, d) <= 0 && side(c, d, a) * side(c, d, b) <= 0)
            lines.push_back(place.first);
    return lines;
}

std::vector<qsizetype> SegmentIndex::enclosing(QPointF point) const {
    std::vector<Entry> found;
    tree_->boxes.query(geometry::index::intersects(boxOf(point, {kFarthest, point.y()})),
                       std::back_inserter(found));
    // A ray from inside a closed line crosses it an odd number of times.
    std::set<qsizetype> lines;
    for (const auto& [box, place] : found)
        if (const QPointF a = lines_[place.first][place.second],
            b = lines_[place.first][place.second + 1];
            (a.y() > point.y()) != (b.y() > point.y()) &&
            point.x() < a.x() + (b.x() - a.x()) * (point.y() - a.y()) / (b.y() - a.y()) &&
            lines.erase(place.first) == 0)
            lines.insert(place.first);
    return {lines.begin(), lines.end()};
}

std::vector<SegmentIndex::Hit> SegmentIndex::within(double reach, QPointF point) const {
    // A degree is over 110 km from south to north, and less from west to east.
    const double shrink = std::cos(qDegreesToRadians(std::min(std::abs(point.y()), 89.0)));
    const QPointF half =
        map_.areDegrees ? QPointF(reach / shrink, reach) / 110 : QPointF(reach, reach);
    std::vector<Entry> found;
    tree_->boxes.query(geometry::index::intersects(boxOf(point - half, point + half)),
                       std::back_inserter(found));
    std::vector<Hit> hits;
    for (const auto& [box, place] : found) {
        const auto [line, segment] = place;
        const QPointF nearest =
            map_.nearestBetween(lines_[line][segment], lines_[line][segment + 1], point);
        if (const double gap = map_.distance(point, nearest); gap <= reach)
            hits.push_back({line, segment, nearest, gap});
    }
    std::ranges::sort(hits, {},
                      [](const Hit& hit) { return std::tuple(hit.gap, hit.line, hit.segment); });
    return hits;
}

} // namespace byway
