#include "core/io/formats/formats.h"
#include "core/io/tables/table.h"

#include <QRegularExpression>

namespace byway::io {

void readAdjacencyList(ImportContext& context) {
    const bool directed = context.assumeDirection(false);
    static const QRegularExpression blanks(R"(^[^#\n]*[^\s,#]\h+[^\s,#]|^\()",
                                           QRegularExpression::MultilineOption);
    const bool hasCommas = context.text().contains(u',') && !context.text().contains(blanks);
    for (const auto& [line, content] : linesOf(context.text())) {
        const QString row = content.contains(u'#') ? content.left(content.indexOf(u'#')).toString()
                                                   : content.toString();
        const QStringList names = splitRow(row, hasCommas ? u',' : u' ');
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
