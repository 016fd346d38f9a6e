#include "ui/layout/layout.h"

#include "core/io/model/coordinates.h"
#include "ui/layout/graphviz.h"
#include "ui/layout/neighbours.h"
#include "ui/layout/springs.h"

#include <numbers>

namespace byway::ui {
namespace {

constexpr qsizetype kLargestForNeato = 1000;

/// In depth-first order, so that paths run along the rim.
Points onCircle(const io::GraphData& data) {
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
            QPointF(std::sin(angle), -std::cos(angle)) * std::max(1.0, n / 8) * io::kSpacing;
        stack.insert(stack.end(), neighbours[vertex].rbegin(), neighbours[vertex].rend());
    }
    return points;
}

Layout byProgram(const io::GraphData& data, const QString& program, const Control& control) {
    const std::optional<Points> laidOut = runGraphviz(program, data, control);
    Points points = laidOut ? *laidOut : springLayout(data, control);
    io::normaliseSpacing(data, points);
    return {placeAmongNeighbours(data, points, control), !laidOut};
}

Layout around(const io::GraphData& data, std::optional<QPointF> io::VertexRecord::* known,
              const Control& control) {
    Points points;
    for (const io::VertexRecord& vertex : data.vertices)
        points << vertex.*known;
    if (points.count(std::nullopt) == points.size())
        return layOut(data, LayoutKind::Force, control);
    return {placeAmongNeighbours(data, points, control)};
}

} // namespace

Layout layOut(const io::GraphData& data, LayoutKind kind, const Control& control) {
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
    return around(data, &io::VertexRecord::home, control);
}

Layout completeLayout(const io::GraphData& data, const Control& control) {
    return around(data, &io::VertexRecord::position, control);
}

QPointF waitingPlace(VertexId vertex) {
    constexpr double kGoldenAngle = 2.399963;
    const double i = index(vertex);
    return QPointF(std::cos(i * kGoldenAngle), std::sin(i * kGoldenAngle)) * std::sqrt(i) * 0.6 *
           io::kSpacing;
}

} // namespace byway::ui
