#include "ui/canvas/glyphs.h"

#include "ui/canvas/text_cache.h"

namespace byway::ui {

void Glyphs::line(const Curve& curve, const QColor& colour, double width,
                  Qt::PenStyle style) const {
    painter_.setPen(
        QPen(colour, width, style, width > 1.5 ? Qt::RoundCap : Qt::FlatCap, Qt::RoundJoin));
    painter_.setBrush(Qt::NoBrush);
    if (curve.isStraight)
        painter_.drawLine(curve.from, curve.to);
    else
        painter_.drawPath(curve.path());
}

void Glyphs::arrow(const Curve& curve, const QColor& colour, double width, double headLength,
                   Qt::PenStyle style) const {

    headLength = std::min(
        headLength,
        0.6 * std::max(lengthOf(curve.to - curve.from), lengthOf(curve.pullTo - curve.from)) + 2);
    const Curve shaft = curve.trimmed(0, headLength * 0.8);
    line(shaft, colour, width, style);
    const QPointF back =
        unit((shaft.to == curve.to ? curve.pullTo : shaft.to) - curve.to) * headLength;
    const QPointF aside = rightOf(back) * 0.42;
    const std::array head{curve.to, curve.to + back + aside, curve.to + back - aside};
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawConvexPolygon(head.data(), int{head.size()});
}

void Glyphs::slowed(const Curve& curve, double width) const {
    QPen rungs(theme_.text, width, Qt::CustomDashLine, Qt::FlatCap, Qt::BevelJoin);
    rungs.setDashPattern({2 / width, 4 / width});
    painter_.strokePath(curve.path(), rungs);
}

void Glyphs::narrowed(const Curve& curve, double width) const {
    QPen barriers(theme_.failed, width, Qt::CustomDashLine, Qt::FlatCap, Qt::BevelJoin);
    barriers.setDashPattern({4 / width, 8 / width});
    painter_.strokePath(curve.path(), barriers);
}

void Glyphs::disc(QPointF centre, double radius, const QColor& fill, const QColor& rim,
                  double rimWidth) const {
    vertex(centre, radius, false, fill, rim, rimWidth);
}

void Glyphs::vertex(QPointF centre, double radius, bool isZone, const QColor& fill,
                    const QColor& rim, double rimWidth) const {
    painter_.setPen(rimWidth > 0 ? QPen(rim, rimWidth) : Qt::NoPen);
    painter_.setBrush(fill.alpha() > 0 ? QBrush(fill) : Qt::NoBrush);
    const QPointF corner = QPointF(radius, radius) * 0.9;
    if (isZone)
        painter_.drawRoundedRect({centre - corner, centre + corner}, radius / 4, radius / 4);
    else
        painter_.drawEllipse(centre, radius, radius);
}

void Glyphs::key(QPointF centre, double radius) const {
    const double reach = radius * 1.35 + 3;
    const std::array corners{centre + QPointF(reach, 0), centre + QPointF(0, reach),
                             centre - QPointF(reach, 0), centre - QPointF(0, reach)};
    painter_.setPen(QPen(theme_.key, 2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawConvexPolygon(corners.data(), int{corners.size()});
}

void Glyphs::bridging(QPointF centre, double radius) const {
    QPen pen(theme_.bridge, radius < 8 ? 1 : 1.3, Qt::CustomDashLine, Qt::FlatCap);
    pen.setDashPattern({2.5, 2});
    painter_.setPen(pen);
    painter_.setBrush(Qt::NoBrush);
    painter_.drawEllipse(centre, radius * 1.15 + 2.5, radius * 1.15 + 2.5);
}

void Glyphs::hit(QPointF centre, double radius, bool isStrong) const {
    const QColor fill = withAlpha(theme_.bridge, 60); // Arrowheads show through.
    disc(centre, isStrong ? radius * 1.35 + 5 : radius * 1.15 + 2.5, fill, theme_.bridge,
         isStrong ? 2.2 : 1);
}

void Glyphs::priority(QPointF centre, Priority value) const {
    const QPointF corner(kBadgeRadius, kBadgeRadius);
    disc(centre, kBadgeRadius, theme_.priorityFill(value), theme_.card, 1);
    text({centre - corner, centre + corner}, QString::number(value), sizedFont(10, QFont::DemiBold),
         theme_.priorityText(value));
}

void Glyphs::cross(QPointF centre, double reach) const {
    for (const auto& [colour, width] :
         {std::pair(theme_.card, 6.0), std::pair(theme_.failed, 3.2)}) {
        painter_.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
        for (const QPointF arm : {QPointF(reach, reach), QPointF(reach, -reach)})
            painter_.drawLine(centre - arm, centre + arm);
    }
}

void Glyphs::cutMark(QPointF centre, double size) const {
    const std::array corners{centre + QPointF(0, -size), centre + QPointF(0.9 * size, 0.6 * size),
                             centre + QPointF(-0.9 * size, 0.6 * size)};
    painter_.setPen(size > 4 ? QPen(theme_.card, 1) : Qt::NoPen);
    painter_.setBrush(theme_.failed);
    painter_.drawConvexPolygon(corners.data(), int{corners.size()});
}

void Glyphs::load(const Curve& curve, const Heat::Cell& cell, double width,
                  double headLength) const {
    const QColor colour = colourOf(cell);
    headLength > 0 ? arrow(curve, colour, width, headLength) : line(curve, colour, width);
    if (cell.tone == Heat::Tone::Overloaded)
        line(curve.trimmed(2, headLength + 2), theme_.card, std::min(width / 3, 1.5), Qt::DashLine);
}

QColor Glyphs::colourOf(const Heat::Cell& cell) const {
    return std::array{scaleColour(cell.intensity), theme_.edge, theme_.relief,
                      theme_.replacement,          theme_.heat, theme_.bridge,
                      theme_.replacement,          theme_.heat}
        .at(static_cast<std::size_t>(cell.tone));
}

void Glyphs::loop(const QPolygonF& corners) const {
    painter_.setPen(QPen(theme_.failed, 1.5, Qt::DashLine));
    painter_.setBrush(withAlpha(theme_.failed, 24));
    painter_.drawPolygon(corners, Qt::WindingFill);
}

void Glyphs::site(QPointF centre) const {
    constexpr double kArm = 4.5;
    disc(centre, 9, theme_.bridgeText, theme_.card, 1.5);
    painter_.setPen(QPen(theme_.card, 2.6, Qt::SolidLine, Qt::FlatCap));
    for (const QPointF arm : {QPointF(kArm, 0), QPointF(0, kArm)})
        painter_.drawLine(centre - arm, centre + arm);
}

QColor Glyphs::scaleColour(double intensity) const {
    return mix(theme_.card, theme_.heat, 0.2 + 0.8 * intensity);
}

QColor Glyphs::cutOffColour() const {
    return mix(theme_.card, theme_.failed, 0.24);
}

void Glyphs::text(const QRectF& box, const QString& words, const QFont& font,
                  const QColor& colour) const {
    const ShapedText& shape = shaped(words, font);
    const QPointF baseline = box.center() + QPointF(-shape.width, shape.capHeight) / 2;
    painter_.setFont(font);
    painter_.setPen(colour);
    // An export must get the words themselves, not their glyphs.
    if (painter_.device()->devType() == QInternal::Widget)
        painter_.drawStaticText(baseline - QPointF(0, shape.ascent), shape.glyphs);
    else
        painter_.drawText(baseline, words);
}

} // namespace byway::ui
