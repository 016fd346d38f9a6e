#include "core/io/formats/formats.h"
#include "core/io/reader/limits.h"

namespace byway::io {

void readRepetita(ImportContext& context) {
    std::optional<qint64> statedVertices;
    std::optional<qint64> statedEdges;
    QStringList columns;
    for (const auto& [line, content] : linesOf(context.text())) {
        const auto words = wordsOf(content);
        if (words.size() == 2 && isOneOf(words[0], {u"NODES", u"EDGES"})) {
            const bool isEdges = isOneOf(words[0], {u"EDGES"});
            (isEdges ? statedEdges : statedVertices) =
                ImportContext::headerCount(words[1], isEdges ? kMostEdges : kMostVertices, line);
            columns.clear();
            continue;
        }
        if (!statedVertices)
            continue;
        if (columns.isEmpty()) {
            columns = content.toString().toLower().simplified().split(u' ');
            if (!columns.contains("label") ||
                (statedEdges && !(columns.contains("src") && columns.contains("dest"))))
                throw InputError(tr("expected the names of the columns"), line);
            continue;
        }
        if (words.size() != columns.size())
            throw InputError(tr("expected “%1”").arg(columns.join(u' ')), line);

        Attributes values;
        for (qsizetype i = 0; i < words.size(); ++i)
            context.set(values, columns[i], words[i], line);
        const QString label = *values.take(u"label");
        if (statedEdges) {
            const VertexId tail = context.numberedVertex(*values.take(u"src"), line);
            const EdgeId edge = context.addEdge(
                tail, context.numberedVertex(*values.take(u"dest"), line), true, line);
            context.data.fileEdgeIds.set(index(edge), label);
            context.data.setAttributes(edge, values);
        } else {
            // Edges name a vertex by its place in the list, so that is its id.
            context.addNumberedVertices(context.data.vertices.size() + 1, 0, line);
            const auto vertex = idAt<VertexId>(context.data.vertices.size() - 1);
            context.data.labels.set(index(vertex), label);
            context.data.setAttributes(vertex, values);
        }
    }
    if (!statedVertices || !statedEdges)
        throw InputError(tr("expected a NODES section and an EDGES section"), 1);
    context.expectVertices(*statedVertices);
    context.expectEdges(*statedEdges);
}

} // namespace byway::io
