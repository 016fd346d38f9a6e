#include "core/io/tables/csv.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <map>

namespace byway::io {
namespace {

/// The leading columns are Source, Target, Type and Id.
constexpr qsizetype kLeadingColumns = 4;

bool needsGuard(QStringView text) {
    const QStringView start = text.trimmed().left(1);
    return (!start.isEmpty() && QStringView(u"=+-@'").contains(start)) || text.startsWith(u'\t') ||
           text.startsWith(u'\r');
}

QString unguarded(QStringView cell) {
    return (cell.startsWith(u'\'') ? cell.mid(1) : cell).toString();
}

QJsonObject toJsonObject(const Attributes& attributes) {
    QJsonObject object;
    for (const auto& [name, value] : attributes)
        object.insert(name, value);
    return object;
}

Attributes fromJsonObject(ImportContext& context, const QJsonObject& object, int line) {
    Attributes attributes;
    for (auto member = object.begin(); member != object.end(); ++member)
        context.set(attributes, member.key(), member.value().toString(), line);
    return attributes;
}

QString jsonCell(const QJsonDocument& document) {
    return csvText(QString::fromUtf8(document.toJson(QJsonDocument::Compact)));
}

QJsonDocument parseCell(const Row& row, qsizetype column) {
    const QStringView cell = row[column];
    const QJsonDocument document = QJsonDocument::fromJson(cell.toUtf8());
    if (document.isNull() && !cell.isEmpty())
        throw InputError(tr("a cell of Byway's own is damaged"), row.line);
    return document;
}

void readOwnVertices(ImportContext& context, const Table& table, qsizetype column) {
    // Each is [place, id, attributes]; a spreadsheet may have sorted the rows.
    std::multimap<int, std::pair<QJsonArray, int>> vertices;
    for (const Row& row : table.rows.mid(1)) {
        const QJsonArray listed = parseCell(row, column).array();
        for (const auto& vertex : listed)
            vertices.insert({vertex[0].toInt(), {vertex.toArray(), row.line}});
    }
    for (const auto& [place, entry] : vertices) {
        const auto& [fields, line] = entry;
        const VertexId vertex = context.vertex(fields.at(1).toString(), line);
        context.data.setLabelledAttributes(vertex,
                                           fromJsonObject(context, fields.at(2).toObject(), line));
    }
}

/// Is csvText(), but a number stays a number.
QString csvValue(const QString& text) {
    return toDecimal(text) && text == text.trimmed() ? text : csvText(text);
}

} // namespace

QString csvText(QString text) {
    if (needsGuard(text))
        text.prepend(u'\'');
    const bool isPlain =
        text == text.trimmed() && !text.startsWith(u'#') && !text.startsWith(u'%') &&
        std::ranges::none_of(text, [](QChar c) { return QStringView(u",;\"\t\n\r").contains(c); });
    return isPlain ? text : u'"' + text.replace(u'"', QLatin1String("\"\"")) + u'"';
}

QByteArray writeCsv(const GraphData& data) {
    const QStringList names = data.edgeAttributes.names();
    const qsizetype rowCount = std::max<qsizetype>(data.edges.size(), 1);
    QList<QJsonArray> besides(rowCount);
    IdVector<VertexId, std::optional<qsizetype>> firstRow(data.vertices.size());
    for (qsizetype row = data.edges.size(); row-- > 0;)
        firstRow[data.edges[row].tail] = firstRow[data.edges[row].head] = row;
    for (const VertexId id : data.vertexIds())
        besides[firstRow[id].value_or(index(id) % rowCount)].append(QJsonArray{
            qint64{index(id)}, data.id(id), toJsonObject(data.labelledAttributesOf(id))});

    QStringList header{"Source", "Target", "Type", "Id"};
    for (const QString& name : names)
        header << csvText(name);
    QString csv = (header << kVerticesColumn << kGraphColumn).join(u',') + u'\n';
    for (qsizetype row = 0; row < rowCount; ++row) {
        QStringList cells(kLeadingColumns);
        if (!data.edges.isEmpty()) {
            const EdgeRecord& edge = data.edges[row];
            cells = {csvText(data.id(edge.tail)), csvText(data.id(edge.head)),
                     edge.directed ? "Directed" : "Undirected",
                     csvText(data.fileEdgeIds.text(row))};
            for (const QString& name : names)
                cells << csvValue(data.edgeAttributes[name].text(row));
        }
        cells << (besides[row].isEmpty() ? QString() : jsonCell(QJsonDocument(besides[row])))
              << (row == 0 ? jsonCell(QJsonDocument(toJsonObject(data.attributes))) : QString());
        csv += cells.join(u',') + u'\n';
    }
    return csv.toUtf8();
}

void readOwnCsv(ImportContext& context, const Table& table) {
    const QStringList header = table.rows.first().cells();
    const qsizetype verticesColumn = header.indexOf(kVerticesColumn);
    const qsizetype graphColumn = header.indexOf(kGraphColumn);
    if (header.mid(0, kLeadingColumns) != QStringList{"Source", "Target", "Type", "Id"} ||
        verticesColumn < 0 || graphColumn < 0)
        throw InputError(
            tr("Byway's own columns have been moved; put them back, or delete those named byway.*"),
            1);
    readOwnVertices(context, table, verticesColumn);
    for (const Row& row : table.rows.mid(1)) {
        if (const QJsonDocument graph = parseCell(row, graphColumn); graph.isObject())
            context.data.attributes = fromJsonObject(context, graph.object(), row.line);
        const auto cell = [&](qsizetype column) { return unguarded(row[column]); };
        if (cell(0).isEmpty() && cell(1).isEmpty())
            continue;
        const auto directed = isOneOf(cell(2), {u"directed", u"undirected", u"mutual"})
                                  ? isOneOf(cell(2), {u"directed"})
                                  : toBoolean(cell(2));
        if (!directed || row.width() > header.size())
            throw InputError(tr("this row does not match the header"), row.line);
        const EdgeId edge = context.addEdge(cell(0), cell(1), *directed, row.line);
        context.data.fileEdgeIds.set(index(edge), cell(3));
        for (qsizetype i = kLeadingColumns; i < header.size(); ++i)
            if (i != verticesColumn && i != graphColumn)
                context.set(edge, unguarded(header[i]), cell(i), row.line);
    }
}

} // namespace byway::io
