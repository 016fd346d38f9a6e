#include "core/io/tables/frames.h"

#include <QRegularExpression>
#include <QStringList>

namespace byway::io {

std::optional<QString> withoutFrame(const QString& text) {
    constexpr qsizetype kCharactersJudged = 4000;
    static const QRegularExpression rule(
        R"(^(?=.*(---|-:|:-|-\h*\||[─━═]{3}|===))[-+|:=\h\x{2500}-\x{257f}]+$|^\h*(```|~~~)\w*\h*$)",
        QRegularExpression::MultilineOption);
    static const QRegularExpression footer(
        R"(^\h*(\(\d+ \w+( affected)?\)|\d+ rows? (in set|selected).*|\w+(=[#>]|>) .*)\h*$)");
    static const QRegularExpression bar(R"([│┃║┆])");
    if (!text.left(kCharactersJudged).contains(rule))
        return std::nullopt;
    QStringList lines = text.split(u'\n');
    for (QString& line : lines) {
        line.replace(bar, "|");
        if (line.contains(rule) || line.contains(footer))
            line.clear();
        else if (const QString row = line.trimmed(); row.startsWith(u'|'))
            line = row.mid(1).chopped(row.size() > 1 && row.endsWith(u'|') ? 1 : 0);
    }
    return lines.join(u'\n');
}

} // namespace byway::io
