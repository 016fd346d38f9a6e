#include "core/io/tables/node_table.h"

#include "core/io/reader/float_ids.h"
#include "core/model/length_names.h"
#include "core/model/wkt.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace byway::io {
namespace {

constexpr qsizetype kRowsAboveNodes = 20;

std::optional<VertexId> vertexListedAs(const ImportContext& context, QStringView id) {
    if (const auto vertex = context.findVertex(id); vertex || !context.options.allows(Guess::Ids))
        return vertex;
    return context.findVertex(wholeNumberBehind(id).value_or(id.toString() + ".0"));
}

/// The ids are in the column that names the most vertices; of equals, in one that is headed so,
/// and never in the row numbers that R, pandas or a GIS adds.
qsizetype findIdColumn(const ImportContext& context, const QList<Row>& rows,
                       const QStringList& names) {
    static const QRegularExpression idName(
        "^(node|vertex|station|stop|bus|site|osm)?(id|key|no|nr|code)$|^(node|vertex)$");
    static const QRegularExpression rowNumber(R"(^(|objectid|o?g?c?fid|index|row|unnamed0)$)");
    std::tuple<qsizetype, int, qsizetype> best(0, 0, 0);
    for (qsizetype column = 0; column < names.size(); ++column) {
        FailureSet seen;
        const qsizetype matches = std::ranges::count_if(rows, [&](const Row& row) {
            const auto vertex = vertexListedAs(context, row[column]);
            return vertex && seen.insert(*vertex);
        });
        const QString name = wordsOfName(names[column]).join(QString());
        const int rank = name.contains(idName) ? 2 : name.contains(rowNumber) ? 0 : 1;
        best = std::max(best, {matches, rank, -column});
    }
    if (std::get<0>(best) == 0)
        throw InputError(tr("no column holds the ids that the edges use"), rows.value(0).line);
    return -std::get<2>(best);
}

/// Returns "nodes|vertices|…" in place of the word for edges in `fileName`, or nothing.
std::optional<QString> nodeFilePattern(const QString& fileName) {
    static const QRegularExpression word(
        R"((?<![a-z])(edge_?list|edges?|links?|arcs?|connections?|lines?|branch(es)?|roads|relationships|rels)(?![a-z]))",
        QRegularExpression::CaseInsensitiveOption);
    const QString stem = QFileInfo(fileName).completeBaseName();
    QRegularExpressionMatch match;
    if (stem.lastIndexOf(word, -1, &match) < 0)
        return std::nullopt;
    return QRegularExpression::escape(stem.left(match.capturedStart())) +
           "(node_?list|nodes?|vertex|vertices|stations?|bus|buses|junctions)" +
           QRegularExpression::escape(stem.mid(match.capturedEnd())) + R"(\.(csv|tsv|txt))";
}

} // namespace

void applyNodeTable(ImportContext& context, const Table& table, const QString& name) {
    // A title is narrower than the header below it.
    const qsizetype width = usualWidth(table.rows);
    qsizetype top = 0;
    while (top + 1 < std::min(table.rows.size(), kRowsAboveNodes) &&
           table.rows[top].width() < std::min<qsizetype>(width, 2))
        ++top;
    QStringList names = table.rows.value(top).cells();
    const qsizetype idColumn = findIdColumn(context, table.rows.mid(top), names);
    if (vertexListedAs(context, names[idColumn]))
        throw InputError(tr("the table of vertices needs a header"), table.rows[top].line);
    for (qsizetype i = 0; i < names.size(); ++i)
        if (names[i].isEmpty() || names.indexOf(names[i]) < i)
            names[i] = QString("column%1").arg(i + 1);

    GraphData& data = context.data;
    const qsizetype before = data.vertices.size();
    FailureSet listed;
    qsizetype matched = 0;
    for (const Row& row : table.rows.mid(top + 1)) {
        if (row[idColumn].isEmpty())
            continue;
        row.checkWidth(names.size());
        const auto known = vertexListedAs(context, row[idColumn]);
        const VertexId vertex = known ? *known : context.vertex(row[idColumn], row.line);
        if (!listed.insert(vertex))
            throw InputError(tr("two vertices have the id %1").arg(quoted(row[idColumn])),
                             row.line);
        matched += std::cmp_less(index(vertex), before) ? 1 : 0;
        for (qsizetype i = 0; i < row.width(); ++i) {
            if (i != idColumn)
                context.set(vertex, names.at(i), row[i], row.line);
            if (const auto point = row[i].endsWith(u')') ? parsePoint(row[i]) : std::nullopt;
                point && !data.attribute(vertex, "x")) {
                data.setAttribute(vertex, "x", realText(point->x()));
                data.setAttribute(vertex, "y", realText(point->y()));
            }
        }
    }
    context.hasVertexTable = true;
    context.note(tr("Vertices are described by %1, under %2.").arg(name, quoted(names[idColumn])));
    if (data.vertices.size() > before)
        context.note(
            tr("Vertices that it lists and no edge has: %1.").arg(data.vertices.size() - before));
    if (matched < before)
        context.warn(
            tr("Vertices that %1 does not list: %2.").arg(name, QString::number(before - matched)));
}

void withNodeTable(ImportContext& context, bool isAsked, const std::function<void()>& read) {
    const GraphData before = context.data;
    try {
        read();
    } catch (const InputError& error) {
        if (isAsked)
            throw;
        context.data = before;
        context.warn(tr("The table of vertices was not read. %1").arg(error.message()));
    }
}

void readNodeTable(ImportContext& context) {
    const auto read = [&](const QString& file) {
        withFileName(file, [&] {
            applyNodeTable(context, splitTable(context, context.decoded(context.files.read(file))),
                           QFileInfo(file).fileName());
        });
    };
    if (const QFileInfo asked(context.options.nodes);
        !context.options.nodes.isEmpty() && !context.hasUsedNodesOption)
        return read(asked.isFile() ? asked.absoluteFilePath() : context.options.nodes);
    const auto pattern = context.hasVertexTable || !context.options.allows(Guess::Nodes)
                             ? std::nullopt
                             : nodeFilePattern(context.files.name);
    const QString found = pattern ? context.files.find(*pattern) : QString();
    if (!found.isEmpty())
        withNodeTable(context, false, [&] { read(found); });
}

} // namespace byway::io
