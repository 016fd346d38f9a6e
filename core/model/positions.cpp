#include "core/model/positions.h"

#include <QLineF>
#include <QtMath>

namespace byway {
namespace {

/// Beyond this, a coordinate is a fault and its square may overflow.
constexpr double kFarthest = 1e15;

/// The projection is equirectangular, and true to scale along the middle parallel.
Points projected(Points degrees) {
    const double squeeze = std::cos(qDegreesToRadians(boundsOf(degrees)->center().y()));
    const std::optional<double> west = westEdgeOf(degrees);
    for (auto& point : degrees)
        if (point)
            *point = {(west ? eastOf(*west, *point) : *point).x() * std::max(squeeze, 0.1),
                      -point->y()};
    return degrees;
}

Points filePoints(const GraphData& data) {
    if (Points degrees = degreesOf(data); isSpreadOut(degrees)) {
        // Files put the vertices that they have no position for at zero, in the sea off Africa.
        if (degrees.count(QPointF()) > 1 && degrees.count(QPointF()) + 1 < degrees.size())
            std::ranges::replace(degrees, std::optional(QPointF()), std::optional<QPointF>());
        if (isSpreadOut(degrees))
            return projected(degrees);
    }
    Points drawn;
    for (const VertexRecord& vertex : data.vertices)
        drawn << vertex.home;
    if (isSpreadOut(drawn))
        return drawn;
    Points plain = plainPoints(data);
    for (auto& point : plain)
        if (point)
            point->ry() *= -1;
    return isSpreadOut(plain) ? plain : Points(plain.size());
}

/// Nudges apart the points that lie too close to be told apart or clicked. The smaller the
/// graph, the more room each gets. A large one is left true, and a map nearly so.
void declutter(Points& points, bool isMap) {
    constexpr qsizetype kSmall = 150;
    constexpr qsizetype kLarge = 2000;
    constexpr int kRounds = 40;
    if (points.size() > kLarge)
        return;
    const double clearance = (isMap ? 0.08 : points.size() <= kSmall ? 0.66 : 0.36) * kSpacing;
    std::vector<QPointF*> byX;
    for (auto& point : points)
        if (point)
            byX.push_back(&*point);

    bool moved = true;
    for (int round = 0; moved && round < kRounds; ++round) {
        moved = false;
        std::ranges::stable_sort(byX, {}, [](const QPointF* p) { return p->x(); });
        for (std::size_t i = 0; i < byX.size(); ++i) {
            for (std::size_t j = i + 1; j < byX.size() && byX[j]->x() - byX[i]->x() < clearance;
                 ++j) {
                const QPointF apart = *byX[j] - *byX[i];
                const double distance = std::sqrt(QPointF::dotProduct(apart, apart));
                if (distance >= 0.98 * clearance)
                    continue;
                const auto angle = static_cast<double>(j);
                const QPointF away =
                    distance > 0 ? apart / distance : QPointF(std::cos(angle), std::sin(angle));
                *byX[j] += away * (clearance - distance) / 2;
                *byX[i] -= away * (clearance - distance) / 2;
                moved = true;
            }
        }
    }
}

} // namespace

void normaliseSpacing(const GraphData& data, Points& points, bool isMap) {
    for (auto& point : points)
        if (point && !(point->manhattanLength() < kFarthest))
            point.reset();
    const auto box = boundsOf(points);
    if (!box)
        return;
    std::vector<double> lengths;
    for (const EdgeRecord& edge : data.edges) {
        const auto& tail = points.at(index(edge.tail));
        const auto& head = points.at(index(edge.head));
        if (tail && head && *tail != *head)
            lengths.push_back(QLineF(*tail, *head).length());
    }
    // In a dense graph edges are long, and it is the room for each vertex that counts.
    const double side = std::max(box->width(), box->height());
    double typical = 1.2 * side / std::sqrt(static_cast<double>(points.size()));
    if (!lengths.empty()) {
        const auto middle = lengths.begin() + std::ssize(lengths) / 2;
        std::ranges::nth_element(lengths, middle);
        typical = std::clamp(*middle, typical / 100, typical);
    }
    // Points that close together are as one, and scaling them apart would overflow.
    const double factor = typical > 1e-100 ? kSpacing / typical : 1;
    for (auto& point : points)
        if (point)
            *point = (*point - box->topLeft()) * factor;
    declutter(points, isMap);
    for (auto& point : points)
        if (point)
            *point = QPointF(std::round(point->x() * 100), std::round(point->y() * 100)) / 100;
}

void setPositionsFromFile(GraphData& data) {
    Points points = filePoints(data);
    normaliseSpacing(data, points, data.lines() || isSpreadOut(degreesOf(data)));
    for (qsizetype i = 0; i < points.size(); ++i)
        data.vertices[i].position = data.vertices[i].home = points.at(i);
}

} // namespace byway
