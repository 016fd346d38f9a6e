#include "core/io/formats/formats.h"
#include "core/io/reader/limits.h"

namespace byway::io {
namespace {

struct Banner {
    bool isArray = false;
    bool isPattern = false;
    bool isSymmetric = false;
};

Banner readBanner(const Line& line) {
    const auto words = wordsOf(line.text);
    if (words.size() < 5 || !words[0].endsWith(u"MatrixMarket", Qt::CaseInsensitive) ||
        !isOneOf(words[2], {u"coordinate", u"array"}))
        throw InputError(tr("expected “%%MatrixMarket matrix coordinate real general” or the like"),
                         line.number);
    if (!isOneOf(words[3], {u"real", u"double", u"integer", u"pattern"}) ||
        !isOneOf(words[4], {u"general", u"symmetric"}))
        throw InputError(tr("a matrix that is %1 and %2 does not hold lengths")
                             .arg(quoted(words[3]), quoted(words[4])),
                         line.number);
    return {isOneOf(words[2], {u"array"}), isOneOf(words[3], {u"pattern"}),
            isOneOf(words[4], {u"symmetric"})};
}

void readEntries(ImportContext& context, const Banner& banner, const QList<Line>& lines) {
    for (const auto& [line, content] : lines) {
        const auto words = wordsOf(content);
        if (words.size() != (banner.isPattern ? 2 : 3))
            throw InputError(banner.isPattern ? tr("expected “row column”")
                                              : tr("expected “row column value”"),
                             line);
        const EdgeId edge =
            context.addEdge(context.numberedVertex(words[0], line),
                            context.numberedVertex(words[1], line), !banner.isSymmetric, line);
        context.set(edge, QStringLiteral("weight"), words.value(2), line);
    }
}

/// The values run column by column, and in a symmetric matrix only from the diagonal down.
void readArray(ImportContext& context, const Banner& banner, const QList<Line>& lines,
               int sizeLine) {
    const qsizetype n = context.data.vertices.size();
    qsizetype row = 0;
    qsizetype column = 0;
    for (const auto& [line, content] : lines) {
        for (const QStringView value : wordsOf(content)) {
            if (column == n)
                throw InputError(tr("the matrix has too many values"), line);
            if (toReal(value) != 0.0)
                context.set(context.addEdge(idAt<VertexId>(row), idAt<VertexId>(column),
                                            !banner.isSymmetric, line),
                            QStringLiteral("weight"), value, line);
            if (++row == n) {
                ++column;
                row = banner.isSymmetric ? column : 0;
            }
        }
    }
    if (column < n)
        throw InputError(tr("the matrix has too few values"),
                         lines.isEmpty() ? sizeLine : lines.last().number);
    context.note(tr("In the matrix, 0 means no edge."));
}

} // namespace

void readMatrixMarket(ImportContext& context) {
    QList<Line> lines = linesOf(context.text());
    const Banner banner = readBanner(lines.first());
    lines.removeIf([](const Line& line) { return line.text.startsWith(u'%'); });
    if (lines.isEmpty())
        throw InputError(tr("the matrix's size is missing"), 1);
    const auto [line, content] = lines.takeFirst();
    const auto size = wordsOf(content);
    const qint64 rows = ImportContext::headerCount(size[0], kMostVertices, line);
    if (ImportContext::headerCount(size.value(1), kMostVertices, line) != rows)
        throw InputError(tr("the matrix is %1 by %2; a graph's is square").arg(size[0], size[1]),
                         line);
    const qint64 stated =
        banner.isArray ? 0 : ImportContext::headerCount(size.value(2), kMostEdges, line);
    context.addNumberedVertices(rows, 1, line);
    if (banner.isArray)
        return readArray(context, banner, lines, line);
    readEntries(context, banner, lines);
    context.expectEdges(stated);
}

} // namespace byway::io
