#include "ui/export/report_pdf.h"

#include "core/support/overloaded.h"
#include "ui/export/pdf.h"
#include "ui/widgets/theme.h"

#include <numeric>

namespace byway::ui {

namespace {

using RowKind = PrintedRow::Kind;

// These are in pixels, at 96 to the inch.
constexpr QSize kPaper(794, 1123);
constexpr double kPaperMargin = 60;
constexpr double kBodyWidth = kPaper.width() - 2 * kPaperMargin;
constexpr double kBodyHeight = kPaper.height() - 2 * kPaperMargin;
constexpr double kCellPadding = 4;
/// Left to itself, Qt lays out a text from the right if it starts with a right-to-left name.
constexpr int kCellFlags = Qt::TextDontClip | Qt::TextForceLeftToRight;
constexpr int kWrapped = kCellFlags | Qt::TextWordWrap;

/// A word that is wider than its cell is broken, and not left to run into the next.
int wrapFor(const QFontMetricsF& metrics, const PrintedRow::Cell& cell) {
    return metrics.boundingRect({0, 0, cell.width, 1}, kWrapped, cell.text).width() > cell.width + 1
               ? kCellFlags | Qt::TextWrapAnywhere
               : kWrapped;
}

PrintedRow measured(RowKind kind, QList<PrintedRow::Cell> cells) {
    double height = 0;
    for (PrintedRow::Cell& cell : cells) {
        const QFontMetricsF metrics(printFont(kind, cell.text));
        cell.text = cell.text.simplified();
        height = std::max(
            height, metrics.boundingRect({0, 0, cell.width, 1}, wrapFor(metrics, cell), cell.text)
                        .height());
    }
    return {kind, std::move(cells), 0, height + 2 * (kind >= RowKind::Header ? kCellPadding : 2)};
}

/// Narrow columns get all that they need, and the wider ones share the rest. A header may wrap.
QList<double> columnWidths(const ReportPage::Grid& grid) {
    const QFontMetricsF metrics(printFont(RowKind::Header));
    QList<double> wanted(grid.cells.first().size());
    for (qsizetype row = 0; row < grid.cells.size(); ++row)
        for (qsizetype i = 0; i < wanted.size(); ++i)
            for (const QString& part : grid.hasHeader&& row == 0 ? grid.cells[row][i].split(u' ')
                                                                 : QStringList{grid.cells[row][i]})
                wanted[i] = std::max(wanted[i], metrics.horizontalAdvance(part.simplified()) +
                                                    3 * kCellPadding);
    QList<double> sorted = wanted;
    std::ranges::sort(sorted);
    double left = kBodyWidth;
    double widest = 0;
    for (qsizetype i = 0; i < sorted.size(); ++i) {
        widest = std::min(sorted[i], left / static_cast<double>(sorted.size() - i));
        left -= widest;
    }
    for (double& width : wanted)
        width = std::min(width, widest) + left / static_cast<double>(wanted.size());
    return wanted;
}

QList<PrintedRow> gridRows(const ReportPage::Grid& grid) {
    const QList<double> widths = columnWidths(grid);
    QList<PrintedRow> rows;
    for (const QStringList& texts : grid.cells) {
        QList<PrintedRow::Cell> cells;
        for (double left = 0; const QString& text : texts) {
            const double width = widths[cells.size()];
            cells.append({text, left + kCellPadding, width - 2 * kCellPadding});
            left += width;
        }
        rows << measured(rows.isEmpty() && grid.hasHeader ? RowKind::Header
                         : rows.size() % 2 == 1           ? RowKind::ShadedRow
                                                          : RowKind::Row,
                         cells);
    }
    return rows;
}

QList<PrintedRow> printedRows(const ReportPage::Block& block) {
    using Rows = QList<PrintedRow>;
    return std::visit(
        Overloaded{
            [](const ReportPage::Heading& heading) {
                return Rows{measured(RowKind::Heading, {{heading.text, 0, kBodyWidth}})};
            },
            [](const ReportPage::Paragraph& paragraph) {
                return Rows{measured(paragraph.isNote ? RowKind::Note : RowKind::Paragraph,
                                     {{paragraph.text, 0, kBodyWidth}})};
            },
            [](const ReportPage::List& list) {
                const double indent = list.isNumbered ? 32 : 16;
                Rows rows;
                for (const QString& item : list.items)
                    rows << measured(
                        RowKind::Item,
                        {{list.isNumbered ? QString("%1.").arg(rows.size() + 1) : "•", 0, indent},
                         {item, indent, kBodyWidth - indent}});
                return rows;
            },
            [](const ReportPage::Grid& grid) { return gridRows(grid); },
            [](ReportPage::Map) { return Rows{{RowKind::Map}}; }},
        block);
}

bool isTableRow(const PrintedRow& row) {
    return row.kind == RowKind::Row || row.kind == RowKind::ShadedRow;
}

/// Returns the height of the rows from `first` that must share a page: a heading with what follows
/// it, a short table whole, and the first few and the last few rows of a long one.
double heightToKeep(const QList<PrintedRow>& rows, qsizetype first) {
    constexpr qsizetype kFewRows = 3;
    constexpr double kShortTable = kBodyHeight / 3;
    const auto heightOf = [](auto from, auto to) {
        return std::accumulate(from, to, 0.0,
                               [](double sum, const PrintedRow& row) { return sum + row.height; });
    };
    const auto start = rows.begin() + first;
    if (isTableRow(*start)) {
        const auto end = std::find_if_not(start, rows.end(), isTableRow);
        return end - start == kFewRows ? heightOf(start, end) : start->height;
    }
    if (start->kind != RowKind::Heading && start->kind != RowKind::Header)
        return start->height;
    const auto body = std::find_if(start + 1, rows.end(), [](const PrintedRow& row) {
        return row.kind != RowKind::Note && row.kind != RowKind::Header;
    });
    const auto end = std::find_if_not(body, rows.end(), isTableRow);
    const double lead = heightOf(start, body) + static_cast<double>(body - start) * kCellPadding;
    if (end == body)
        return lead + (body == rows.end() ? 0 : body->height);
    return lead + heightOf(body, heightOf(body, end) < kShortTable || end - body < 2 * kFewRows
                                     ? end
                                     : body + kFewRows);
}

} // namespace

QFont printFont(RowKind kind, const QString& text) {
    QFont font(sizedFont(12).family());
    font.setPixelSize(kind == RowKind::Title     ? 24
                      : kind == RowKind::Heading ? 15
                      : kind == RowKind::Note    ? 10
                      : kind >= RowKind::Header  ? 11
                                                 : 12);
    font.setWeight(kind <= RowKind::Heading || kind == RowKind::Header ? QFont::DemiBold
                                                                       : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Shaping swaps signs for variants that have no character, so copied text would lose a minus.
    // But a script such as Arabic cannot be read without it.
    if (std::ranges::all_of(text, [](QChar c) { return c.script() <= QChar::Script_Cyrillic; }))
        font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

QList<PrintedPage> paginate(const ReportPage& report, QSize mapShape) {
    constexpr double kGapAbove = 16;
    QList<PrintedRow> rows{measured(RowKind::Title, {{report.title, 0, kBodyWidth}})};
    for (const ReportPage::Block& block : report.blocks)
        rows << printedRows(block);

    QList<PrintedPage> pages(1);
    double top = 0;
    const auto place = [&](PrintedRow row) {
        row.top = std::exchange(top, top + row.height);
        pages.last() << row;
    };
    std::optional<PrintedRow> header;
    for (qsizetype i = 0; i < rows.size(); ++i) {
        PrintedRow& row = rows[i];
        const bool isInTable = isTableRow(row);
        top += row.kind == RowKind::Heading || row.kind == RowKind::Map ? kGapAbove
               : i > 0 && !isInTable && row.kind != rows[i - 1].kind    ? kCellPadding
                                                                        : 0;
        if (row.kind == RowKind::Map) {
            // The map takes what is left of its page, unless that is too little to read it in.
            const double left = kBodyHeight - top;
            const double usual = 0.6 * kBodyHeight;
            row.height =
                QSizeF(mapShape)
                    .scaled(kBodyWidth, 3 * left > kBodyHeight ? std::min(left, usual) : usual,
                            Qt::KeepAspectRatio)
                    .height();
        }
        if (!isInTable)
            header.reset();
        if (top + heightToKeep(rows, i) > kBodyHeight + 0.5 && !pages.last().isEmpty()) {
            pages.emplaceBack();
            top = 0;
            if (header)
                place(*header);
        }
        place(row);
        if (row.kind == RowKind::Header)
            header = row;
    }
    return pages;
}

QByteArray reportPdf(const ReportPage& report, const QImage& map) {
    const Theme& colours = Theme::light();
    const QList<PrintedPage> pages = paginate(report, map.size());
    return pdfOf(
        kPaper, static_cast<int>(pages.size()),
        [&](QPainter& painter, int page) {
            painter.translate(kPaperMargin, kPaperMargin);
            for (const PrintedRow& row : pages[page]) {
                if (row.kind == RowKind::ShadedRow)
                    painter.fillRect(QRectF(0, row.top, kBodyWidth, row.height), colours.window);
                if (const double width = row.height * map.width() / map.height();
                    row.kind == RowKind::Map)
                    painter.drawImage(QRectF((kBodyWidth - width) / 2, row.top, width, row.height),
                                      map);
                painter.setPen(row.kind == RowKind::Note || row.kind == RowKind::Header
                                   ? colours.muted
                                   : colours.text);
                for (const PrintedRow::Cell& cell : row.cells) {
                    const QFont font = printFont(row.kind, cell.text);
                    painter.setFont(font);
                    painter.drawText(
                        QRectF(cell.left, row.top, cell.width, row.height),
                        wrapFor(QFontMetricsF(font), cell) |
                            (row.kind >= RowKind::Header ? Qt::AlignVCenter : Qt::AlignTop),
                        cell.text);
                }
            }
            painter.setFont(printFont(RowKind::Note));
            painter.setPen(colours.muted);
            painter.drawText(QRectF(0, kBodyHeight, kBodyWidth, kPaperMargin), Qt::AlignCenter,
                             QString("%1 / %2").arg(page + 1).arg(pages.size()));
        },
        report.title);
}

} // namespace byway::ui
