#include "core/io/formats/formats.h"
#include "core/io/tables/table.h"

#include <QRegularExpression>

namespace byway::io {

void readAdjacencyList(ImportContext& context) {
    const bool directed = context.assumeDirection(false);
    static const QRegularExpression blanks(R"(^[^#\n]*[^\s,#]\h+[^\s,#]|^\()",
                                           QRegularExpression::MultilineOption);
    const bool hasCommas = context.text().contains(u',') && !context.text().contains(blanks);
    // A row may be written "a: b, c".
    static const QRegularExpression colon(R"(\A[^\s:]+\K:(\s|$))");
    for (const auto& [line, content] : linesOf(context.text())) {
        QString row = content.left(content.indexOf(u'#')).toString();
        if (!hasCommas && row.contains(colon))
            row.replace(colon, " ").replace(u',', u' ');
        const QStringList names = splitRow(row, hasCommas ? u',' : u' ');
        if (!hasCommas && row.trimmed().contains(u' ') &&
            (row.contains(u',') || row.contains(u'\t')))
            context.warn(
                tr("Rows have blanks beside commas or tabs, and were split at every blank."));
        if (row.contains(u'{'))
            throw InputError(tr("this is a multiline adjacency list; write it with write_edgelist "
                                "or write_graphml"),
                             line);
        if (names.isEmpty())
            continue;
        const VertexId tail = context.vertex(names.first(), line);
        for (const QString& head : names.mid(1))
            context.addEdge(tail, context.vertex(head, line), directed, line);
    }
}

} // namespace byway::io
