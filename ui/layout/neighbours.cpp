#include "ui/layout/neighbours.h"

#include "ui/layout/layout.h"

#include <set>

namespace byway::ui {
namespace {

constexpr int kSmoothingRounds = 20;
constexpr double kClearance = 0.3 * kSpacing;

/// Records which cells of a fine grid hold a vertex.
class Occupancy {
public:
    void add(QPointF point) { cells_.insert(cellOf(point)); }

    /// Claims the first free position on a spiral around `wish`.
    QPointF claimNear(QPointF wish) {
        constexpr int kMostTries = 400;
        QPointF point = wish;
        for (int i = 1; i < kMostTries && !isClear(point); ++i)
            point = wish + provisionalPosition(idAt<VertexId>(i)) / 2;
        add(point);
        return point;
    }

private:
    static std::pair<qint64, qint64> cellOf(QPointF p) {
        return {qRound64(p.x() / kClearance), qRound64(p.y() / kClearance)};
    }
    bool isClear(QPointF point) const {
        const auto [x, y] = cellOf(point);
        for (const qint64 column : {x - 1, x, x + 1})
            if (cells_.lower_bound({column, y - 1}) != cells_.upper_bound({column, y + 1}))
                return false;
        return true;
    }

    std::set<std::pair<qint64, qint64>> cells_;
};

} // namespace

IdVector<VertexId, std::vector<VertexId>> neighbourLists(const GraphData& data) {
    IdVector<VertexId, std::vector<VertexId>> lists(data.vertices.size());
    for (const EdgeRecord& edge : data.edges) {
        if (edge.tail != edge.head) {
            lists[edge.tail].push_back(edge.head);
            lists[edge.head].push_back(edge.tail);
        }
    }
    for (auto& list : lists) {
        std::ranges::sort(list);
        list.erase(std::ranges::unique(list).begin(), list.end());
    }
    return lists;
}

QList<QPointF> placeAmongNeighbours(const GraphData& data, Points points, const Control& control) {
    const auto neighbours = neighbourLists(data);
    Occupancy occupancy;
    std::vector<VertexId> reached;
    QPointF below(kInfinite, -kInfinite);
    for (const VertexId vertex : data.vertexIds()) {
        if (const auto& point = points.at(index(vertex))) {
            reached.push_back(vertex);
            occupancy.add(*point);
            below = {std::min(below.x(), point->x()), std::max(below.y(), point->y() + kSpacing)};
        }
    }
    if (reached.empty())
        below = {};

    // The order is breadth first from the positioned vertices, then from each unreached one in
    // turn.
    const auto given = std::ssize(reached);
    std::size_t next = 0;
    for (const VertexId stray : data.vertexIds()) {
        for (const bool afterStray : {false, true}) {
            if (afterStray && !points[index(stray)]) {
                points[index(stray)] = below;
                below.rx() += kSpacing;
                reached.push_back(stray);
            }
            for (; next < reached.size(); ++next) {
                for (const VertexId neighbour : neighbours[reached[next]]) {
                    if (!points[index(neighbour)]) {
                        points[index(neighbour)] = points.at(index(reached[next]));
                        reached.push_back(neighbour);
                    }
                }
            }
        }
    }

    QList<QPointF> result;
    for (const auto& point : std::as_const(points))
        result << *point;
    const std::span added(reached.begin() + given, reached.end());
    for (int round = 0; round < kSmoothingRounds; ++round) {
        control.throwIfCancelled();
        for (const VertexId vertex : added) {
            QPointF sum = result[index(vertex)];
            for (const VertexId neighbour : neighbours[vertex])
                sum += result[index(neighbour)];
            result[index(vertex)] = sum / double(neighbours[vertex].size() + 1);
        }
    }
    for (const VertexId vertex : added) {
        control.throwIfCancelled();
        result[index(vertex)] = occupancy.claimNear(result[index(vertex)]);
    }
    return result;
}

} // namespace byway::ui
