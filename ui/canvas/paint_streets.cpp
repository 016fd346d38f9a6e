#include "core/model/streets.h"
#include "ui/canvas/glyphs.h"
#include "ui/canvas/label_placer.h"
#include "ui/canvas/scene.h"
#include "ui/canvas/text_cache.h"

#include <QPainter>
#include <QtMath>

namespace byway::ui {

void paintStreetNames(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                      const Theme& theme, std::span<const EdgeId> edges, const Heat* heat) {
    constexpr std::size_t kMostEdges = 6000;
    constexpr double kLeastBetweenRepeats = 420;
    struct Place {
        EdgeId edge;
        QPointF middle;
        QPointF chord;
        double worth;
    };
    std::vector<Place> places;
    for (const EdgeId edge : edges.size() <= kMostEdges ? edges : edges.first(0)) {
        const Curve curve = drawing.curve(edge, viewport);
        const QPointF chord = 2 * (curve.at(0.75) - curve.at(0.25));
        places.push_back({edge, curve.at(0.5), chord,
                          lengthOf(chord) * (1 + (heat ? 8 * heat->edges[edge].intensity : 0))});
    }
    std::ranges::stable_sort(places, std::greater(), &Place::worth);

    const QFont font = sizedFont(11);
    LabelPlacer placer(viewport.area);
    QMultiHash<QString, QPointF> written;
    for (const Place& place : places) {
        const QString name = fitted(streetOf(drawing.snapshot().data(), place.edge), font, 170);
        const double width = textWidth(name, font);
        if (name.isEmpty() || lengthOf(place.chord) < 0.4 * width ||
            std::ranges::any_of(written.values(name), [&](QPointF at) {
                return lengthOf(at - place.middle) < kLeastBetweenRepeats;
            }))
            continue;
        const QPointF along = unit(place.chord.x() < 0 ? -place.chord : place.chord);
        const QPointF centre = place.middle - rightOf(along) * 10;
        // A row of squares stands for the slanted text.
        QList<QRectF> squares;
        for (int step = -qCeil(width / 24); step <= qCeil(width / 24); ++step)
            squares << QRectF(centre + along * 12 * step - QPointF(9, 9), QSizeF(18, 18));
        if (!std::ranges::all_of(squares,
                                 [&](const QRectF& square) { return placer.isFree(square); }))
            continue;
        for (const QRectF& square : std::as_const(squares))
            placer.reserve(square);
        written.insert(name, place.middle);
        const QRectF box(-width / 2 - 2, -6.5, width + 4, 13);
        const QColor backing = withAlpha(theme.land, 190);
        painter.save();
        painter.translate(centre);
        painter.rotate(qRadiansToDegrees(std::atan2(along.y(), along.x())));
        painter.fillRect(box, backing);
        Glyphs(painter, theme).text(box, name, font, theme.muted);
        painter.restore();
    }
}

} // namespace byway::ui
