#include "ui/layout/layout.h"

#include "core/model/coordinates.h"
#include "core/model/positions.h"
#include "ui/layout/force_layout.h"
#include "ui/layout/graphviz.h"
#include "ui/layout/neighbours.h"

#include <numbers>

namespace byway::ui {
namespace {

constexpr qsizetype kLargestForNeato = 1000;

/// Arranges the vertices in depth-first order, so that paths run along the rim.
Points onCircle(const GraphData& data) {
    const auto neighbours = neighbourLists(data);
    const auto n = static_cast<double>(data.vertices.size());
    Points points(data.vertices.size());
    std::vector<VertexId> stack(data.vertexIds().begin(), data.vertexIds().end());
    std::ranges::reverse(stack);
    for (double placed = 0; !stack.empty();) {
        const VertexId vertex = stack.back();
        stack.pop_back();
        if (points[index(vertex)])
            continue;
        const double angle = 2 * std::numbers::pi * placed++ / n;
        points[index(vertex)] =
            QPointF(std::sin(angle), -std::cos(angle)) * std::max(1.0, n / 8) * kSpacing;
        stack.insert(stack.end(), neighbours[vertex].rbegin(), neighbours[vertex].rend());
    }
    return points;
}

Layout byProgram(const GraphData& data, const QString& program, const Control& control) {
    // The limit is many times what the programs take, so that it only stops one that is stuck.
    const std::chrono::seconds timeLimit(20 + (data.vertices.size() + data.edges.size()) /
                                                  (program == u"sfdp" ? 100 : 20));
    const std::optional<Points> laidOut = runGraphviz(program, data, control, timeLimit);
    Points points = laidOut ? *laidOut : forceLayout(data, control);
    normaliseSpacing(data, points);
    return {placeAmongNeighbours(data, points, control), !laidOut};
}

Layout around(const GraphData& data, std::optional<QPointF> VertexRecord::* known,
              const Control& control) {
    Points points;
    for (const VertexRecord& vertex : data.vertices)
        points << vertex.*known;
    if (points.count(std::nullopt) == points.size())
        return layOut(data, LayoutKind::Force, control);
    return {placeAmongNeighbours(data, points, control)};
}

} // namespace

Layout layOut(const GraphData& data, LayoutKind kind, const Control& control) {
    if (data.vertices.isEmpty())
        return {};
    switch (kind) {
    case LayoutKind::Force:
        return byProgram(data, data.vertices.size() > kLargestForNeato ? "sfdp" : "neato", control);
    case LayoutKind::Layered:
        return byProgram(data, "dot", control);
    case LayoutKind::Circular:
        return {placeAmongNeighbours(data, onCircle(data), control)};
    case LayoutKind::FromFile:
        break;
    }
    return around(data, &VertexRecord::home, control);
}

Layout completeLayout(const GraphData& data, const Control& control) {
    return around(data, &VertexRecord::position, control);
}

QPointF provisionalPosition(VertexId vertex) {
    constexpr double kGoldenAngle = 2.399963;
    const double i = index(vertex);
    return QPointF(std::cos(i * kGoldenAngle), std::sin(i * kGoldenAngle)) * std::sqrt(i) * 0.6 *
           kSpacing;
}

} // namespace byway::ui
