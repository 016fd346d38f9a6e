#include "core/io/formats/wound_rings.h"

#include "core/model/extent.h"
#include "core/model/segment_index.h"

#include <QLineF>

#include <cmath>
#include <map>

namespace byway::io {
namespace {

struct WoundRing {
    explicit WoundRing(const QList<QPointF>& corners) : points(corners) {
        Extent extent;
        QLineF longest;
        double sum = 0;
        for (qsizetype i = 0; i < points.size(); ++i) {
            const QLineF side(corners[i], corners[(i + 1) % corners.size()]);
            const QPointF arm = side.p1() - corners[0];
            sum += (arm.x() * side.dy() - arm.y() * side.dx()) / 2;
            extent.add(side.p1());
            if (side.length() > longest.length())
                longest = side;
        }
        area = std::isfinite(sum) ? std::abs(sum) : 0;
        isClockwise = sum < 0;
        box = extent.box();
        inside =
            longest.center() + QPointF(-longest.dy(), longest.dx()) * (isClockwise ? -1e-6 : 1e-6);
    }

    /// The margin allows for rounding, where a hole touches the edge of the box.
    bool mayHaveHole(const WoundRing& other) const {
        return !(isClockwise && other.isClockwise) && area > other.area &&
               (box + (QMarginsF() + 1e-9 * (box.width() + box.height()))).contains(other.box);
    }

    QList<QPointF> points;
    double area = 0;
    bool isClockwise = false;
    QRectF box;
    /// A corner would not do, since it may lie on another ring.
    QPointF inside;
};

} // namespace

Shapes polygonsOfWoundRings(const QList<QList<QPointF>>& rings) {
    if (rings.size() < 2)
        return {.rings = rings};
    std::vector<WoundRing> bySize(rings.begin(), rings.end());
    std::ranges::stable_sort(bySize, std::greater(), &WoundRing::area);
    QList<QList<QPointF>> closed;
    for (const WoundRing& ring : bySize)
        closed << ring.points + ring.points.mid(0, 1);
    const SegmentIndex outlines(closed, false);

    QList<qsizetype> outerOf;
    std::map<qsizetype, QList<QList<QPointF>>> polygons;
    for (const WoundRing& ring : bySize) {
        std::map<qsizetype, int> ringsAround;
        for (const qsizetype other :
             ring.area > 0 ? outlines.enclosing(ring.inside) : std::vector<qsizetype>())
            if (other < outerOf.size())
                ++ringsAround[outerOf[other]];
        // The smallest polygon comes last, and takes the hole.
        qsizetype outer = outerOf.size();
        for (const auto& [polygon, count] : ringsAround)
            if (count % 2 == 1 && bySize[polygon].mayHaveHole(ring))
                outer = polygon;
        outerOf << outer;
        polygons[outer] << ring.points;
    }
    Shapes shapes;
    for (const auto& [outer, own] : polygons) {
        shapes.firstRings << shapes.rings.size();
        shapes.rings << own;
    }
    return shapes;
}

} // namespace byway::io
