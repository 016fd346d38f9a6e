#include "core/io/tables/frames.h"

#include <QRegularExpression>
#include <QStringList>

namespace byway::io {

namespace {

/// Markdown may set a whole cell in bold, or as code.
QString withoutEmphasis(QString row) {
    static const QRegularExpression emphasis(R"((^|\|)\h*(\*\*|__|`)([^|]+?)\2\h*(?=\||$))");
    return row.replace(emphasis, R"(\1\3)");
}

} // namespace

std::optional<QString> withoutFrame(ImportContext& context, const QString& text) {
    constexpr qsizetype kCharactersJudged = 4000;
    static const QRegularExpression rule(
        R"(^(?=.*(---|-:|:-|-\h*\||[─━═]{3}|===))[-+|:=\h\x{2500}-\x{257f}]+$|^\h*(```|~~~)\w*\h*$)",
        QRegularExpression::MultilineOption);
    static const QRegularExpression footer(
        R"(^[\h|]*(\(\d+ \w+( affected)?\)|\d+ rows?( in set.*| selected.*| +\d+ columns)?|\w+(=[#>]|>) .*)[\h|]*$)");
    static const QRegularExpression bar(R"([│┃║┆])");
    if (!text.left(kCharactersJudged).contains(rule))
        return std::nullopt;
    context.note(tr("The frame around the table was passed over."));
    QStringList lines = QString(text).replace(bar, "|").split(u'\n');
    const auto isRow = [](const QString& line) {
        return !line.contains(rule) && !line.contains(footer);
    };
    const auto firstRule = std::ranges::find_if(lines, [](const QString& line) {
        return line.contains(rule) && !line.contains(u'`') && !line.contains(u'~');
    });
    // The header is next to the first rule. Only if it starts with a bar does a bar at the start of
    // a row belong to the frame; psql puts one there after an empty cell.
    const qsizetype at = firstRule - lines.begin();
    const QString header = lines.value(lines.value(at - 1).contains(u'|') ? at - 1 : at + 1);
    const bool hasBars = header.contains(u'|');
    const bool hasOuterBars = !hasBars || header.trimmed().startsWith(u'|');
    QStringList prose;
    for (QString& line : lines) {
        const QString row = line.trimmed();
        if (!isRow(line))
            line.clear();
        else if (hasBars && !row.isEmpty() && !row.contains(u'|'))
            prose << std::exchange(line, {}).trimmed();
        else if (hasOuterBars && row.startsWith(u'|'))
            line =
                withoutEmphasis(row.mid(1).chopped(row.size() > 1 && row.endsWith(u'|') ? 1 : 0));
    }
    if (!prose.isEmpty())
        context.warn(tr("Lines outside the table, which were passed over: %1, the first being %2.")
                         .arg(QString::number(prose.size()), quoted(prose.first())));
    return lines.join(u'\n');
}

} // namespace byway::io
