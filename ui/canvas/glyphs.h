#pragma once

#include "ui/canvas/curve.h"
#include "ui/document/heat.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace byway::ui {

/// Draws the shape of each meaning, for both the canvas and its legend. `radius` is the vertex's.
class Glyphs {
public:
    Glyphs(QPainter& painter, const Theme& theme) : painter_(painter), theme_(theme) {}

    void line(const Curve& curve, const QColor& colour, double width,
              Qt::PenStyle style = Qt::SolidLine) const;
    /// Draws a line whose head ends at the end of `curve`.
    void arrow(const Curve& curve, const QColor& colour, double width, double headLength,
               Qt::PenStyle style = Qt::SolidLine) const;
    void disc(QPointF centre, double radius, const QColor& fill, const QColor& rim,
              double rimWidth) const;
    /// A zone is square.
    void vertex(QPointF centre, double radius, bool isZone, const QColor& fill, const QColor& rim,
                double rimWidth) const;

    void key(QPointF centre, double radius) const;
    void bridging(QPointF centre, double radius) const;
    void hit(QPointF centre, double radius, bool isStrong) const;
    void priority(QPointF centre, Priority value) const;
    void cross(QPointF centre, double reach) const;

    /// Frames the place that the keyboard points at.
    void keyCursor(QPointF centre, double radius) const {
        vertex(centre, radius * 1.3 + 11, true, Qt::transparent, theme_.accent, 2.5);
    }

    /// These are the translucent colours of a step's band, and of what a search has dropped.
    QColor bandColour() const { return withAlpha(theme_.text, 30); }
    QColor droppedColour() const { return withAlpha(theme_.failed, 36); }
    /// Strikes through a vertex that a search has dropped.
    void struck(QPointF centre, double radius) const {
        const QPointF slant = QPointF(1, -1) * (radius + 4) * 0.72;
        line(Curve::between(centre - slant, centre + slant, 0), withAlpha(theme_.failed, 130), 1.4);
    }

    /// Draws rungs across an edge that has been slowed.
    void slowed(const Curve& curve, double width) const;
    /// Draws barriers across an edge whose capacity has been changed.
    void narrowed(const Curve& curve, double width) const;
    /// This marks a single point of failure.
    void cutMark(QPointF centre, double size) const;
    /// Draws an edge of a heat map, with an arrowhead unless `headLength` is 0.
    void load(const Curve& curve, const Heat::Cell& cell, double width,
              double headLength = 0) const;
    /// Lightness changes steadily along the scale, so it can be read without colour vision.
    QColor scaleColour(double intensity) const;
    QColor colourOf(const Heat::Cell& cell) const;
    QColor cutOffColour() const;
    /// A hazard is strong where it closes edges, and faint elsewhere.
    QColor hazardColour(bool closes) const { return withAlpha(theme_.water, closes ? 235 : 60); }
    /// The first disjoint route is solid, and the others are dashed.
    std::pair<QColor, Qt::PenStyle> disjointPen(std::size_t route) const {
        return route == 0 ? std::pair(theme_.accent, Qt::SolidLine)
                          : std::pair(theme_.bridge, Qt::DashLine);
    }
    /// Draws a loop round an area that has failed.
    void loop(const QPolygonF& corners) const;
    /// This marks a site that is to be reached, such as a hospital.
    void site(QPointF centre) const;
    static constexpr double kBadgeRadius = 8;

    void text(const QRectF& box, const QString& words, const QFont& font,
              const QColor& colour) const;

private:
    QPainter& painter_;
    const Theme& theme_;
};

} // namespace byway::ui
