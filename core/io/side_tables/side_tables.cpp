#include "core/io/side_tables/side_tables.h"

#include "core/io/formats/workbook.h"
#include "core/io/reader/end_names.h"
#include "core/io/tables/edge_table.h"
#include "core/io/tables/node_table.h"
#include "core/model/amounts.h"
#include "core/model/length_names.h"
#include "core/model/units.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace byway::io {
namespace {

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
           QRegularExpression::escape(stem.mid(match.capturedEnd())) + R"(\.(csv|tsv|txt|xlsx))";
}

/// Returns an added edge's length from a column of another name, as the graph's own column writes
/// it.
std::optional<QString> lengthElsewhere(ImportContext& context, EdgeId edge,
                                       const QStringList& columns) {
    const GraphData& data = context.data;
    const auto name = std::ranges::find_if(
        columns, [&](const QString& each) { return data.attribute(edge, each).has_value(); });
    if (name == columns.end())
        return std::nullopt;
    const QString& own = data.length.attribute;
    Column cell;
    cell.set(0, *data.attribute(edge, *name));
    const Amounts length = readAmounts(
        cell, 1, data.decimalMarks.value(*name, u'.'), data.units.value(*name, unitInName(*name)),
        [&](qsizetype) { return tr("an added edge's %1").arg(quoted(*name)); });
    const QString unit = data.units.value(own, unitInName(own));
    const auto ratio = unit.isEmpty() || length.unit.isEmpty() ? 1 : unitRatio(length.unit, unit);
    if (!ratio)
        throw InputError(tr("the added edges' %1 is in %2, but %3 is in %4")
                             .arg(quoted(*name), length.unit, quoted(own), unit));
    (context.*
     (unit.isEmpty() || length.unit.isEmpty() ? &ImportContext::warn : &ImportContext::note))(
        tr("Added edges have no %1, so their %2 was taken for it.")
            .arg(quoted(own), quoted(*name)));
    if (!length.real(0))
        return std::nullopt;
    return realText(*length.real(0) * *ratio).replace(u'.', data.decimalMarks.value(own, u'.'));
}

bool anySheet(const QString& /*name*/) {
    return true;
}

std::optional<OtherEdges> otherEdgesIn(ImportContext& context, const ColumnIndex& ids,
                                       const QString& name) {
    static const QRegularExpression traffic("^(volume|demand|trips|flow|traffic|passengers)$",
                                            QRegularExpression::CaseInsensitiveOption);
    const Table table = readSideFile(context, name, anySheet).table(context);
    const QStringList names = table.rows.value(0).cells();
    const qsizetype source = names.indexOf(context.endColumns[0]);
    const qsizetype target = names.indexOf(context.endColumns[1]);
    if (source < 0 || target < 0 || !names.filter(traffic).isEmpty())
        return std::nullopt;
    OtherEdges other{name, table.rows.size() - 1};
    for (const Row& row : table.rows.mid(1))
        if (const auto tail = ids.find(context.data.ids, row[source]),
            head = ids.find(context.data.ids, row[target]);
            tail && head)
            other.ends.emplace_back(VertexId{*tail}, VertexId{*head});
    return other;
}

} // namespace

Table SideFile::table(ImportContext& context) const {
    return std::holds_alternative<Table>(content) ? std::get<Table>(content)
                                                  : splitTable(context, std::get<QString>(content));
}

SideFile readSideFile(ImportContext& context, const QString& name,
                      const std::function<bool(const QString&)>& isWanted,
                      SourceFiles::Wanted wanted) {
    if (context.otherSheets.contains(name))
        return {tr("the sheet %1").arg(quoted(name)), readSheet(context, name)};
    const QFileInfo file(name);
    ImportContext other(SourceFiles(context.files.readPacked(name), name, std::nullopt, {},
                                    context.control(), wanted),
                        {}, context.control());
    if (!other.files.isWorkbook())
        return {other.files.name, context.decoded(other.bytes())};
    const QStringList sheets = sheetNames(other);
    const auto sheet = sheets.size() == 1 ? sheets.begin() : std::ranges::find_if(sheets, isWanted);
    if (sheet == sheets.end())
        throw InputError(tr("it is not clear which sheet to read; name it for what it holds, such "
                            "as “Nodes” or “Demands”"));
    const Table table = readSheet(other, *sheet);
    for (const QString& warning : std::as_const(other.messages.warnings))
        context.warn(warning);
    return {file.fileName(), table};
}

QString askedPath(const QString& name) {
    return QFileInfo(name).isFile() ? QFileInfo(name).absoluteFilePath() : name;
}

void readNodeTable(ImportContext& context) {
    const auto read = [&](const QString& name) {
        withFileName(name, [&] {
            const SideFile file = readSideFile(context, name, namesVertices);
            applyNodeTable(context, file.table(context), QFileInfo(name).fileName());
        });
    };
    if (!context.options.nodes.isEmpty() && !context.hasUsedNodesOption)
        return read(askedPath(context.options.nodes));
    const auto pattern = context.hasVertexTable || !context.options.allows(Guess::Nodes)
                             ? std::nullopt
                             : nodeFilePattern(context.files.name);
    const QString found = pattern ? context.files.find(*pattern) : QString();
    if (!found.isEmpty())
        withNodeTable(context, false, [&] { read(found); });
}

quint32 addEdgeTables(ImportContext& context) {
    const quint32 firstSerial = context.data.nextSerial;
    const QStringList own = context.data.edgeAttributes.names();
    for (const QString& name : context.options.addedTables) {
        const qsizetype before = context.data.edges.size();
        // The review names a table as it is found beside the graph.
        const bool isBeside = context.otherSheets.contains(name) ||
                              !context.files.find(QRegularExpression::escape(name)).isEmpty();
        withFileName(name, [&] {
            readRows(
                context,
                readSideFile(context, isBeside ? name : askedPath(name), anySheet).table(context));
        });
        context.note(tr("Edges added from %1, as asked: %2.")
                         .arg(name, QString::number(context.data.edges.size() - before)));
    }
    context.addedColumns = context.data.edgeAttributes.names();
    context.addedColumns.removeIf([&](const QString& name) { return own.contains(name); });
    return firstSerial;
}

void fillAddedLengths(ImportContext& context, quint32 firstSerial) {
    GraphData& data = context.data;
    if (context.options.addedTables.isEmpty() || data.length.kind != LengthChoice::Kind::Attribute)
        return;
    QStringList others = context.addedColumns;
    others.removeIf(std::not_fn(isLengthName));
    std::ranges::stable_sort(others, {}, lengthRank);
    qsizetype filled = 0;
    for (const EdgeId edge : data.edgeIds()) {
        if (std::as_const(data).edge(edge).serial >= firstSerial &&
            !data.attribute(edge, data.length.attribute)) {
            const auto length = lengthElsewhere(context, edge, others);
            if (length || context.options.missingWeight.isEmpty())
                data.setAttribute(edge, data.length.attribute, length.value_or("0"));
            filled += !length && context.options.missingWeight.isEmpty() ? 1 : 0;
        }
    }
    if (filled > 0)
        context.note(tr("Added edges that have no %1, and were given the length 0: %2. "
                        "--missing-weight gives another.")
                         .arg(quoted(data.length.attribute), QString::number(filled)));
}

QList<OtherEdges> findOtherEdgeTables(const ImportContext& context) {
    constexpr qsizetype kMostFiles = 40;
    if (context.endColumns.isEmpty() || !namesBothEnds(context.endColumns))
        return {};
    QStringList names = context.otherSheets;
    for (const QString& file : context.files.findAll(R"(.*\.(csv|tsv|txt))").mid(0, kMostFiles)) {
        const QByteArray header = context.files.peek(file).split('\n').first();
        if (header.contains(context.endColumns[0].toUtf8()) &&
            header.contains(context.endColumns[1].toUtf8()))
            names << file;
    }
    names.removeIf([&](const QString& name) {
        static const QRegularExpression otherRole("candidate|proposed|scenario|closure",
                                                  QRegularExpression::CaseInsensitiveOption);
        return namesDemands(QFileInfo(name).completeBaseName()) || name.contains(otherRole) ||
               std::ranges::any_of(
                   context.options.addedTables + QStringList{context.options.demands},
                   [&](const QString& asked) { return QFileInfo(asked).fileName() == name; });
    });
    if (names.isEmpty())
        return {};
    // What is said of a table that nobody asked for goes unheard.
    ImportContext quiet = context;
    const ColumnIndex ids(context.data.ids);
    QList<OtherEdges> found;
    // A folder may hold many large versions of one table.
    qint64 room = qint64{16} << 20;
    for (const QString& name : std::as_const(names)) {
        if (context.files.sizeOf(name) > room)
            continue;
        room -= context.files.sizeOf(name);
        try {
            if (const auto other = otherEdgesIn(quiet, ids, name))
                found << *other;
        } catch (const InputError&) {
            continue;
        }
    }
    return found;
}

} // namespace byway::io
