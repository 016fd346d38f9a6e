#include "ui/export/report_pdf.h"

#include "core/io/words/wording.h"
#include "ui/canvas/text_cache.h"
#include "ui/export/pdf.h"
#include "ui/export/picture.h"

namespace byway::ui {
namespace {

/// A4, on its side.
constexpr QSize kSheet(1123, 794);
constexpr QRectF kSheetBody(48, 40, 1027, 714);
constexpr qsizetype kRowsOnSheet = 28;

struct Sheet {
    QString heading;
    io::TextTable table;
    std::array<double, 5> columns;
};

void paintSheet(QPainter& painter, const Sheet& sheet) {
    const Theme& colours = Theme::light();
    TextColumn column(painter, kSheetBody);
    column.write(sheet.heading, sizedFont(20, QFont::Bold), colours.text, 12);
    for (qsizetype i = 0; i < sheet.table.size(); ++i) {
        QRectF cell = column.take(22.5, 0);
        const QFont font = sizedFont(12, i == 0 ? QFont::DemiBold : QFont::Normal);
        if (i % 2 == 1)
            painter.fillRect(cell.adjusted(-6, 0, 6, 0), colours.chip);
        for (qsizetype j = 0; j < sheet.table[i].size(); ++j) {
            cell.setWidth(kSheetBody.width() * sheet.columns.at(static_cast<std::size_t>(j)));
            TextColumn(painter, cell.translated(0, 4))
                .write(fitted(sheet.table[i][j], font, cell.width() - 12), font, colours.text, 0);
            cell.moveLeft(cell.right());
        }
    }
}

} // namespace

QByteArray reportPdf(const QString& title, const io::Snapshot& snapshot, const WeakPoints& points,
                     const io::Outcomes& outcomes) {
    constexpr std::array kRankingColumns{0.32, 0.1, 0.15, 0.11, 0.32};
    QList<Sheet> sheets{
        {tr("The most damaging vertices"),
         io::rankingTable(snapshot, points.vertices, tr("Vertex"), kRowsOnSheet), kRankingColumns},
        {tr("The most damaging edges"),
         io::rankingTable(snapshot, points.edges, tr("Edge"), kRowsOnSheet), kRankingColumns}};
    const io::TextTable scenarios = io::scenarioTable(snapshot, outcomes);
    for (qsizetype first = 1; first < scenarios.size(); first += kRowsOnSheet)
        sheets.append({tr("Saved scenarios"),
                       scenarios.first(1) + scenarios.mid(first, kRowsOnSheet),
                       {0.22, 0.11, 0.11, 0.11, 0.45}});

    return pdfOf(kSheet, 1 + static_cast<int>(sheets.size()), [&](QPainter& painter, int page) {
        if (page > 0)
            return paintSheet(painter, sheets.at(page - 1));
        TextColumn column(painter, kSheetBody);
        column.write(tr("Weak points of %1").arg(title), sizedFont(24, QFont::Bold),
                     Theme::light().text, 4);
        column.write(tr("%1 · length: %2 · answered by: %3")
                         .arg(io::sizeText(snapshot.data()), io::lengthText(snapshot.data().length),
                              io::methodWord(points.answeredBy)),
                     sizedFont(13), Theme::light().muted, 4);
        Picture::paintInto(painter, column.take(column.room(), 0),
                           std::make_shared<const Drawing>(snapshot),
                           {.heat = heatOf(snapshot, points)});
    });
}

} // namespace byway::ui
