#include "ui/canvas/route_motion.h"

namespace byway::ui {
namespace {

QPolygonF cornersOf(const Drawing& drawing, const Viewport& viewport, const Path& path,
                    std::size_t first, std::size_t last) {
    QPolygonF corners{viewport.toScreen(drawing.point(path.vertices[first]))};
    for (std::size_t i = first; i < last; ++i)
        corners << drawing.step(path, i, viewport).polyline();
    return corners;
}

/// Returns evenly spaced points along a line.
QPolygonF resampled(const QPolygonF& line) {
    constexpr int kPieces = 80;
    const double total = lengthAlong(line);
    QPolygonF points{line.first()};
    double done = 0;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const double length = lengthOf(line[i] - line[i - 1]);
        const auto next = [&] { return total * static_cast<double>(points.size()) / kPieces; };
        while (points.size() < kPieces && next() < done + length)
            points << line[i - 1] + (line[i] - line[i - 1]) * (next() - done) / length;
        done += length;
    }
    return points + QPolygonF(QList<QPointF>(kPieces + 1 - points.size(), line.last()));
}

} // namespace

RouteMotion::RouteMotion() {
    constexpr int kMilliseconds = 220;
    clock.setDuration(kMilliseconds);
    clock.setStartValue(0.0);
    clock.setEndValue(1.0);
    clock.setEasingCurve(QEasingCurve::InOutQuad);
}

void RouteMotion::follow(const std::optional<Path>& route, bool mayMove) {
    if (route == to_)
        return;
    const bool moves = mayMove && route && !isMoving();
    clock.stop();
    if (moves) {
        from_ = to_.value_or(Path{{route->vertices.front()}, {}, 0});
        clock.start();
    }
    to_ = route;
}

QPolygonF RouteMotion::line(const Drawing& drawing, const Viewport& viewport) const {
    if (!isMoving())
        return {};
    const std::vector<EdgeId>& before = from_.edges;
    const std::vector<EdgeId>& after = to_->edges;
    const std::size_t most = std::min(before.size(), after.size());
    std::size_t start = 0;
    std::size_t end = 0;
    while (start < most && before[start] == after[start])
        ++start;
    while (start + end < most && before[before.size() - 1 - end] == after[after.size() - 1 - end])
        ++end;
    const QPolygonF old =
        resampled(cornersOf(drawing, viewport, from_, start, before.size() - end));
    QPolygonF middle = resampled(cornersOf(drawing, viewport, *to_, start, after.size() - end));
    for (qsizetype i = 0; i < middle.size(); ++i)
        middle[i] = old[i] + (middle[i] - old[i]) * clock.currentValue().toDouble();
    return (start > 0 ? cornersOf(drawing, viewport, *to_, 0, start) : QPolygonF()) + middle +
           (end > 0 ? cornersOf(drawing, viewport, *to_, after.size() - end, after.size())
                    : QPolygonF());
}

} // namespace byway::ui
