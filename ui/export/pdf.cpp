#include "ui/export/pdf.h"

#include <QBuffer>
#include <QPdfWriter>

namespace byway::ui {

QByteArray pdfOf(QSize size, int pages, const std::function<void(QPainter&, int page)>& paint,
                 const QString& title) {
    constexpr int kPixelsPerInch = 96;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("Byway");
    pdf.setTitle(title);
    pdf.setResolution(kPixelsPerInch);
    pdf.setPageSize(
        QPageSize(QSizeF(size) / kPixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    QPainter painter(&pdf);
    for (int page = 0; page < pages; ++page) {
        if (page > 0)
            pdf.newPage();
        painter.save();
        paint(painter, page);
        painter.restore();
    }
    painter.end();
    return buffer.data();
}

} // namespace byway::ui
