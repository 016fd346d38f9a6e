#include "ui/canvas/key_cursor.h"

namespace byway::ui {

KeyCursor KeyCursor::start(const Drawing& drawing, const Viewport& viewport) {
    const QPointF middle = viewport.toDrawing(viewport.area.center());
    const std::vector<VertexId> inView = drawing.verticesIn(viewport, viewport.area);
    if (inView.empty())
        return {middle, {}};
    const VertexId nearest = std::ranges::min(
        inView, {}, [&](VertexId vertex) { return lengthOf(drawing.point(vertex) - middle); });
    return {drawing.point(nearest), nearest};
}

KeyCursor KeyCursor::moved(QPointF direction, Stops stops, const Drawing& drawing,
                           const Viewport& viewport) const {
    // What lies to the side counts as further away, so that the cursor keeps to a row.
    constexpr double kSideCost = 2;
    const bool hasGaps = stops != Stops::Elements;
    KeyCursor best = hasGaps ? KeyCursor{at + direction * kSpacing, {}} : *this;
    double least = hasGaps ? 1.6 * kSpacing : std::numeric_limits<double>::infinity();
    const auto consider = [&](Element candidate, QPointF point) {
        const double ahead = QPointF::dotProduct(point - at, direction);
        const double cost =
            ahead + kSideCost * std::abs(QPointF::dotProduct(point - at, rightOf(direction)));
        if (candidate != element && ahead > 1 && cost < least) {
            least = cost;
            best = {point, candidate};
        }
    };
    const double margin = 3 * viewport.spacing();
    const QRectF near = viewport.area.adjusted(-margin, -margin, margin, margin);
    for (const VertexId vertex : drawing.verticesIn(viewport, near))
        consider(vertex, drawing.point(vertex));
    if (stops != Stops::VerticesAndGaps)
        for (const EdgeId edge : drawing.edgesNear(viewport, near))
            consider(edge, viewport.toDrawing(drawing.curve(edge, viewport).at(0.5)));
    return best;
}

std::optional<QPointF> directionOfKey(int key) {
    switch (key) {
    case Qt::Key_Left:
        return QPointF(-1, 0);
    case Qt::Key_Right:
        return QPointF(1, 0);
    case Qt::Key_Up:
        return QPointF(0, -1);
    case Qt::Key_Down:
        return QPointF(0, 1);
    default:
        return std::nullopt;
    }
}

} // namespace byway::ui
