#include "ui/charts/curve_view.h"

#include "core/report/wording.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace byway::ui {

CurveView::CurveView(const QString& name) {
    setObjectName(name);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void CurveView::setCurve(std::vector<double> shares, const QString& meaning, const QString& first,
                         const QString& last) {
    shares_ = std::move(shares);
    meaning_ = meaning;
    first_ = first;
    last_ = last;
    setAccessibleName(meaning);
    setVisible(shares_.size() > 1);
    update();
}

void CurveView::setMarked(std::optional<std::size_t> step) {
    marked_ = step;
    update();
}

void CurveView::paintEvent(QPaintEvent* /*event*/) {
    if (shares_.size() < 2)
        return;
    const Theme& colours = theme();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(sizedFont(11));
    const double line = painter.fontMetrics().height();
    const QRectF plot = QRectF(rect()).adjusted(kLeftInset, line / 2, -kRightInset,
                                                first_.isEmpty() ? -line / 2 : -line - 2);
    const double most = std::ranges::max(shares_);
    const double top = most > 0.7 && most <= 1 ? 1 : most > 0 ? most : 0.01;
    const auto at = [&](std::size_t step) {
        return QPointF(plot.left() + plot.width() * double(step) / double(shares_.size() - 1),
                       plot.bottom() - plot.height() * shares_[step] / top);
    };

    for (const double level : {0.0, 0.5, 1.0}) {
        const double y = plot.bottom() - level * plot.height();
        painter.setPen(colours.border);
        painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y));
        painter.setPen(colours.muted);
        painter.drawText(QRectF(0, y - line / 2, kLeftInset - 5, line), Qt::AlignRight,
                         percentText(level * top).replace(".0%", "%"));
    }
    const QRectF below(plot.left(), plot.bottom() + 2, plot.width(), line);
    painter.drawText(below, Qt::AlignLeft, first_);
    painter.drawText(below, Qt::AlignRight, last_);

    QPolygonF curve;
    for (std::size_t step = 0; step < shares_.size(); ++step)
        curve << at(step);
    painter.setPen(QPen(colours.heat, 2));
    painter.drawPolyline(curve);
    const bool isMarked = marked_ && *marked_ < shares_.size();
    painter.drawText(plot.adjusted(0, 2, 0, 0), Qt::AlignRight,
                     isMarked ? meaning_ + ": " + percentText(shares_[*marked_]) : meaning_);
    if (!isMarked)
        return;
    const QPointF point = at(*marked_);
    painter.setPen(QPen(colours.muted, 1, Qt::DashLine));
    painter.drawLine(QPointF(point.x(), plot.top()), QPointF(point.x(), height()));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours.heat);
    painter.drawEllipse(point, 4, 4);
}

} // namespace byway::ui
