#pragma once

#include <QPainter>

namespace byway::ui {

/// Returns a PDF of `pages` pages, each `size` pixels at 96 to the inch.
QByteArray pdfOf(QSize size, int pages, const std::function<void(QPainter&, int page)>& paint,
                 const QString& title = {});

/// Fills a box from the top with wrapped plain text.
class TextColumn {
public:
    TextColumn(QPainter& painter, const QRectF& box) : painter_(painter), free_(box) {}

    void write(const QString& text, const QFont& font, const QColor& colour, double gapBelow) {
        painter_.setFont(font);
        painter_.setPen(colour);
        QRectF used;
        painter_.drawText(free_, Qt::TextWordWrap | Qt::TextDontClip, text, &used);
        take(used.height(), gapBelow);
    }
    /// Reserves room for something other than text.
    QRectF take(double height, double gapBelow) {
        const QRectF taken(free_.topLeft(), QSizeF(free_.width(), height));
        free_.setTop(taken.bottom() + gapBelow);
        return taken;
    }

private:
    QPainter& painter_;
    QRectF free_;
};

} // namespace byway::ui
