#include "core/model/graph_data.h"

#include "core/model/input_error.h"
#include "core/model/text.h"

namespace byway {

VertexId GraphData::addVertex(QStringView id, const VertexRecord& record) {
    ids.set(vertices.size(), id);
    prepareToEdit(vertices, 1);
    vertices << record;
    return idAt<VertexId>(vertices.size() - 1);
}

EdgeId GraphData::addEdge(VertexId tail, VertexId head, bool directed, std::optional<int> line) {
    prepareToEdit(edges, 2);
    edges.append({tail, head, directed, line, nextSerial++});
    return idAt<EdgeId>(edges.size() - 1);
}

void GraphData::keepScenario(const QString& name) {
    // Each is an attribute in the file, and a file's attributes are limited.
    constexpr qsizetype kMostScenarios = 200;
    if (saved.size() >= kMostScenarios)
        throw InputError(tr("a document holds at most %1 scenarios").arg(kMostScenarios));
    saved.append({name, scenario});
}

std::optional<QString> GraphData::attribute(Element element, const QString& name) const {
    const Column& column = tableOf(element)[name];
    const auto row = static_cast<qsizetype>(numberOf(element));
    return column.has(row) ? std::optional(column.text(row)) : std::nullopt;
}

void GraphData::setAttributes(Element element, const Attributes& values) {
    for (const auto& [name, value] : values)
        setAttribute(element, name, value);
}

Attributes GraphData::labelledAttributesOf(VertexId vertex) const {
    Attributes all = attributesOf(vertex);
    if (labels.has(index(vertex)))
        all.set(QStringLiteral("label"), label(vertex));
    return all;
}

void GraphData::setLabelledAttributes(VertexId vertex, Attributes all, const QString& fallback) {
    labels.set(index(vertex), all.take(u"label").value_or(fallback));
    setAttributes(vertex, all);
}

QList<const Column*> GraphData::edgeNameColumns() const {
    return edgeAttributes.columnsNamed({u"name", u"street", u"street_name", u"road_name", u"ref"});
}

QString GraphData::name(EdgeId edge) const {
    for (const Column* column : edgeNameColumns())
        if (column->has(index(edge)) && !meansMissing(column->text(index(edge))))
            return column->text(index(edge));
    return {};
}

const Column* GraphData::lines() const {
    const Column& inDegrees = edgeAttributes[kLinesInDegrees];
    return inDegrees.texts().hasLines() ? &inDegrees : linesAsRead();
}

const Column* GraphData::linesAsRead() const {
    const auto found = std::ranges::find_if(edgeAttributes, [](const auto& entry) {
        return entry.column.texts().hasLines() && entry.name != kLinesInDegrees;
    });
    return found == edgeAttributes.end() ? nullptr : &found->column;
}

QList<QPointF> GraphData::lineOf(EdgeId edge) const {
    const std::span<const QPointF> points =
        lines() ? lines()->line(index(edge)) : std::span<const QPointF>();
    return {points.begin(), points.end()};
}

QString GraphData::lengthUnit() const {
    if (length.kind == LengthChoice::Kind::Hops)
        return tr("hops");
    return length.kind == LengthChoice::Kind::GreatCircle ? QStringLiteral("km")
                                                          : units.value(length.name());
}

bool GraphData::operator==(const GraphData& other) const {
    return length == other.length && settings == other.settings && scenario == other.scenario &&
           saved == other.saved && demands == other.demands && editLog == other.editLog &&
           attributes == other.attributes && units == other.units &&
           decimalMarks == other.decimalMarks && vertices == other.vertices &&
           edges == other.edges && ids == other.ids && labels == other.labels &&
           fileEdgeIds == other.fileEdgeIds && vertexAttributes == other.vertexAttributes &&
           edgeAttributes == other.edgeAttributes;
}

} // namespace byway
