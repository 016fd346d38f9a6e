#include "core/report/report_page.h"

#include "core/model/tr.h"
#include "core/support/overloaded.h"

namespace byway {

namespace {

QString tagged(const QString& tag, const QString& text, const QString& attributes = {}) {
    return QString("<%1%2>%3</%1>").arg(tag, attributes, text.simplified().toHtmlEscaped());
}

QString listHtml(const ReportPage::List& list) {
    QString items;
    for (const QString& item : list.items)
        items += tagged("li", item) + u'\n';
    return QString("<%1>\n%2</%1>").arg(list.isNumbered ? "ol" : "ul", items);
}

QString gridHtml(const ReportPage::Grid& grid) {
    QString html = "<div class='wide'><table>\n";
    for (qsizetype row = 0; row < grid.cells.size(); ++row) {
        const bool isHeader = grid.hasHeader && row == 0;
        html += isHeader ? "<thead><tr>" : row % 2 == 1 ? "<tr class='odd'>" : "<tr>";
        for (const QString& cell : grid.cells[row])
            html += tagged(isHeader ? "th" : "td", cell);
        html += isHeader ? "</tr></thead>\n" : "</tr>\n";
    }
    return html + "</table></div>";
}

} // namespace

QString htmlOf(const ReportPage& page, const QString& mapUrl, QSize mapSize) {
    QStringList body{tagged("h1", page.title)};
    for (const ReportPage::Block& block : page.blocks)
        body << std::visit(
            Overloaded{
                [](const ReportPage::Heading& heading) { return tagged("h2", heading.text); },
                [](const ReportPage::Paragraph& paragraph) {
                    return tagged("p", paragraph.text, paragraph.isNote ? " class='note'" : "");
                },
                [](const ReportPage::List& list) { return listHtml(list); },
                [](const ReportPage::Grid& grid) { return gridHtml(grid); },
                [&](ReportPage::Map) {
                    return QString("<img src='%1' width='%2' height='%3' alt='%4'>")
                        .arg(mapUrl, QString::number(mapSize.width()),
                             QString::number(mapSize.height()), tr("The network"));
                }},
            block);
    return "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n"
           "<meta name='viewport' content='width=device-width, initial-scale=1'>\n" +
           tagged("title", page.title) + R"(
<style>
body { font-family: Inter, sans-serif; color: #1f2430; background: #fff; max-width: 900px;
  margin: 24px auto; padding: 0 16px; line-height: 1.45; }
h2 { font-size: large; margin: 22px 0 6px 0; break-after: avoid; }
img { display: block; margin: 16px auto; max-width: 100%; height: auto; }
table { width: 100%; border-collapse: collapse; margin-bottom: 18px; }
tr { break-inside: avoid; }
th, td { text-align: left; padding: 4px; }
th { color: #646c7a; font-weight: 600; }
.wide { overflow-x: auto; }
.odd { background-color: #f1f3f5; }
.note { color: #646c7a; font-size: small; margin: 6px 0; }
</style></head><body>
)" + body.join(u'\n') +
           "\n</body></html>\n";
}

} // namespace byway
