#pragma once

#include "core/report/report_page.h"

#include <QFont>
#include <QImage>

namespace byway::ui {

/// One line of a printed report: a heading, a paragraph, an item, a table's row, or the map. No
/// page break goes through one.
struct PrintedRow {
    enum class Kind { Title, Heading, Paragraph, Note, Item, Header, Row, ShadedRow, Map };
    struct Cell {
        QString text;
        double left = 0;
        double width = 0;
    };

    Kind kind = Kind::Paragraph;
    QList<Cell> cells;
    double top = 0;
    double height = 0;
};
using PrintedPage = QList<PrintedRow>;

/// Returns the font for some text. The sizes are in pixels and unhinted, so that text measures on
/// screen as it prints.
QFont printFont(PrintedRow::Kind kind, const QString& text = {});

/// Lays a report out on A4. A heading stays with its notes and its first rows, and a table that
/// goes on to another page has its header there again. `mapShape` gives the map's proportions.
QList<PrintedPage> paginate(const ReportPage& report, QSize mapShape);

QByteArray reportPdf(const ReportPage& report, const QImage& map);

} // namespace byway::ui
