#include "core/report/text_table.h"

namespace byway {

QString alignedText(const TextTable& table) {
    QList<qsizetype> widths(table.first().size());
    for (const QStringList& row : table)
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], row[i].size());
    QStringList lines;
    for (const QStringList& row : table) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i)
            line += row[i].simplified().leftJustified(widths[i] + 2);
        lines << line.trimmed();
    }
    return lines.join(u'\n');
}

} // namespace byway
