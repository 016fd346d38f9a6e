#include "ui/export/report_pdf.h"

#include "core/model/missing_coordinates.h"
#include "core/report/ranking_report.h"
#include "core/report/wording.h"
#include "ui/canvas/text_cache.h"
#include "ui/export/pdf.h"
#include "ui/export/picture.h"

namespace byway::ui {
namespace {

/// The sheet is A4 in landscape.
constexpr QSize kSheet(1123, 794);
constexpr QRectF kSheetBody(48, 40, 1027, 714);
constexpr qsizetype kRowsOnSheet = 28;

struct Sheet {
    QString heading;
    TextTable table;
    std::array<double, 5> columns;
};

/// Returns the heat map, with the worst few vertices named on it.
Overlay mapOf(const Snapshot& snapshot, const WeakPoints& points) {
    constexpr std::size_t kNamed = 3;
    Overlay overlay{.heat = heatOf(snapshot, points)};
    for (const Damage& damage : points.vertices | std::views::take(kNamed))
        if (damage.worst)
            overlay.highlight.elements.push_back(damage.element);
    return overlay;
}

QString caveatOn(const GraphData& data) {
    const auto guessed = data.vertexAttributes[kEstimatedAttribute].valueCount();
    return guessed > 0 && data.length.kind == LengthChoice::Kind::GreatCircle
               ? tr("\nVertices whose coordinates are estimated, so that the lengths of their "
                    "edges are "
                    "guesses: %1.")
                     .arg(guessed)
               : QString();
}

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
            const bool isFigure = j == 1 || j == 2;
            const QString& text = sheet.table[i][j];
            painter.setFont(font);
            painter.drawText(cell.adjusted(0, 0, -24, 0),
                             Qt::AlignVCenter | (isFigure ? Qt::AlignRight : Qt::AlignLeft),
                             isFigure && toDecimal(text) ? grouped(text)
                                                         : fitted(text, font, cell.width() - 24));
            cell.moveLeft(cell.right());
        }
    }
}

} // namespace

QByteArray reportPdf(const QString& title, const Snapshot& snapshot, const WeakPoints& points,
                     const ScenarioAnswers& outcomes) {
    constexpr std::array kRankingColumns{0.24, 0.2, 0.24, 0.11, 0.21};
    const Traffic allPairs;
    const HarmText figures(snapshot, allPairs, points);
    const QList<RankedList> lists = rankedLists(snapshot, points, kRowsOnSheet);
    QList<Sheet> sheets{
        {tr("The most damaging vertices"), rankingTable(figures, lists[0]), kRankingColumns},
        {tr("The most damaging edges"), rankingTable(figures, lists[1]), kRankingColumns}};
    const TextTable scenarios = scenarioTable(snapshot, outcomes);
    for (qsizetype first = 1; first < scenarios.size(); first += kRowsOnSheet)
        sheets.append({tr("Saved scenarios"),
                       scenarios.first(1) + scenarios.mid(first, kRowsOnSheet),
                       {0.2, 0.13, 0.13, 0.12, 0.42}});

    return pdfOf(kSheet, 1 + static_cast<int>(sheets.size()), [&](QPainter& painter, int page) {
        if (page > 0)
            return paintSheet(painter, sheets.at(page - 1));
        TextColumn column(painter, kSheetBody);
        column.write(tr("Weak points of %1").arg(title), sizedFont(24, QFont::Bold),
                     Theme::light().text, 4);
        column.write(tr("%1 · length: %2 · from the runs oracle\n%3")
                             .arg(sizeText(snapshot.data()), lengthText(snapshot.data()),
                                  figures.scopeLines().join(u' ')) +
                         caveatOn(snapshot.data()),
                     sizedFont(13), Theme::light().muted, 4);
        Picture::paintInto(painter, column.take(column.room(), 0),
                           std::make_shared<const Drawing>(snapshot), mapOf(snapshot, points));
    });
}

} // namespace byway::ui
