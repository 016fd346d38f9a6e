#include "core/io/formats/formats.h"
#include "core/io/reader/limits.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace byway::io {
namespace {

/// Returns the values that follow an edge's two ends, by the kind of problem.
QStringList dimacsColumns(QStringView problem) {
    if (isOneOf(problem, {u"max"}))
        return {"capacity"};
    if (isOneOf(problem, {u"min"}))
        return {"low", "capacity", "cost"};
    return {"weight"};
}

void readDimacsCoordinates(ImportContext& context, QStringView text) {
    for (const auto& [line, content] : linesOf(text)) {
        const auto words = wordsOf(content);
        if (!isOneOf(words[0], {u"v"}))
            continue;
        if (words.size() < 4 || !toReal(words[2]) || !toReal(words[3]))
            throw InputError(tr("expected “v vertex x y”"), line);
        const VertexId vertex = context.numberedVertex(words[1], line);
        context.set(vertex, QStringLiteral("x"), words[2], line);
        context.set(vertex, QStringLiteral("y"), words[3], line);
    }
}

} // namespace

void readDimacs(ImportContext& context) {
    std::optional<qint64> statedEdges;
    QStringList columns;
    for (const auto& [line, content] : linesOf(context.text())) {
        if (isOneOf(content.left(1), {u"c", u"n"}))
            continue;
        const auto words = wordsOf(content);
        if (isOneOf(words[0], {u"p"})) {
            if (statedEdges || words.size() != 4)
                throw InputError(tr("expected a single “p sp vertices arcs” line"), line);
            statedEdges = ImportContext::headerCount(words[3], kMostEdges, line);
            context.addNumberedVertices(ImportContext::headerCount(words[2], kMostVertices, line),
                                        1, line);
            columns = dimacsColumns(words[1]);
            continue;
        }
        const bool isArc = isOneOf(words[0], {u"a"});
        if (!isArc && !isOneOf(words[0], {u"e"}))
            throw InputError(tr("a line starts with %1, not c, p, a or e").arg(quoted(words[0])),
                             line);
        if (!statedEdges)
            throw InputError(tr("an edge comes before the “p” line"), line);
        if (words.size() != 3 + columns.size() && (isArc || words.size() != 3))
            throw InputError(tr("expected “%1 tail head %2”").arg(words[0], columns.join(u' ')),
                             line);
        const EdgeId edge = context.addEdge(context.numberedVertex(words[1], line),
                                            context.numberedVertex(words[2], line), isArc, line);
        for (qsizetype i = 3; i < words.size(); ++i)
            context.set(edge, columns.at(i - 3), words[i], line);
    }
    if (!statedEdges)
        throw InputError(tr("there is no “p sp vertices arcs” line"), 1);
    context.expectEdges(*statedEdges);

    context.readCompanion(
        QRegularExpression::escape(QFileInfo(context.files.name).completeBaseName() + ".co"),
        [&](QStringView text) { readDimacsCoordinates(context, text); });
}

} // namespace byway::io
