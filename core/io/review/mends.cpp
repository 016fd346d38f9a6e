#include "core/io/review/mends.h"

#include "core/io/reader/row_selection.h"
#include "core/model/amounts.h"
#include "core/model/coordinates.h"
#include "core/model/structure.h"

namespace byway::io {
namespace {

void mergeIds(ImportContext& context) {
    GraphData& data = context.data;
    QHash<VertexId, VertexId> into;
    std::vector<Element> merged;
    for (const auto& [vertex, first] : similarIds(data)) {
        into.insert(vertex, first);
        merged.emplace_back(vertex);
        for (const auto& [name, value] : data.attributesOf(vertex))
            if (!data.attribute(first, name))
                data.setAttribute(first, name, value);
    }
    for (EdgeRecord& edge : data.edges) {
        edge.tail = into.value(edge.tail, edge.tail);
        edge.head = into.value(edge.head, edge.head);
    }
    for (Demand& demand : data.demands.entries) {
        demand.source = into.value(demand.source, demand.source);
        demand.target = into.value(demand.target, demand.target);
    }
    std::ranges::stable_sort(data.demands.entries, {}, &Demand::source);
    context.remove(merged);
    context.note(tr("Ids merged into their first spelling, as asked: %1.").arg(merged.size()));
}

void forgetPlaceholder(ImportContext& context, QPointF placeholder) {
    const Points points = coordinatesAsRead(context.data).points;
    for (const VertexId vertex : context.data.vertexIds())
        if (points[index(vertex)] == placeholder)
            removeCoordinates(context.data, vertex);
    context.note(tr("Vertices whose coordinates were taken as missing, as asked: %1.")
                     .arg(points.count(placeholder)));
}

template <class Id>
void selectElements(ImportContext& context, const AttributeTable& table, qsizetype count,
                    const QString& told) {
    // A condition on the edges says nothing of a vertex attribute of the same name.
    QStringList names = table.names();
    names.removeIf([&](const QString& name) {
        return std::is_same_v<Id, VertexId> &&
               context.selectedColumns.contains(name, Qt::CaseInsensitive);
    });
    std::vector<Element> gone;
    const auto valueAt = [&](qsizetype row, qsizetype column) {
        return table[names[column]].text(row);
    };
    for (const qsizetype row : rowsLeftOut(context, names, count, valueAt))
        gone.emplace_back(idAt<Id>(row));
    if (!gone.empty())
        context.note(told.arg(gone.size()));
    context.remove(gone);
}

/// A junction of a map is nothing without its lines, but a vertex that the file names is.
void dropBareJunctions(ImportContext& context) {
    IdVector<VertexId, bool> isUsed(context.data.vertices.size());
    for (const EdgeRecord& edge : std::as_const(context.data.edges))
        isUsed[edge.tail] = isUsed[edge.head] = true;
    std::vector<Element> bare;
    std::ranges::copy_if(context.data.vertexIds(), std::back_inserter(bare),
                         [&](VertexId vertex) { return !isUsed[vertex]; });
    context.remove(bare);
}

void closeEdges(ImportContext& context) {
    const GraphData& data = context.data;
    if (data.length.kind != LengthChoice::Kind::Attribute)
        throw InputError(tr("--closed-at needs a length that is an attribute"));
    std::vector<Element> closed;
    std::ranges::copy_if(data.edgeIds(), std::back_inserter(closed), [&](EdgeId edge) {
        return std::ranges::any_of(context.options.closingLengths, [&](const QString& length) {
            return toReal(data.edgeAttributes[data.length.attribute].text(index(edge))) ==
                   toReal(length);
        });
    });
    context.note(
        tr("Edges closed by their length, and left out, as asked: %1.").arg(closed.size()));
    context.remove(closed);
}

void addCircuits(ImportContext& context) {
    constexpr double kMostCircuits = 100;
    GraphData& data = context.data;
    const QString name =
        attributeNamed(data.edgeAttributes.names(), context.options.circuitsColumn);
    const Amounts counts = readAmounts(
        data.edgeAttributes[name], data.edges.size(), data.decimalMarks.value(name, u'.'), {},
        [&](qsizetype row) {
            return tr("%1 on line %2")
                .arg(quoted(name), QString::number(data.edges.at(row).line.value_or(1)));
        });
    pinEdgeIds(data);
    const qsizetype before = data.edges.size();
    for (const EdgeId edge : data.edgeIds()) {
        const EdgeRecord record = std::as_const(data).edge(edge);
        const double count = counts.real(index(edge)).value_or(1);
        if (count > kMostCircuits)
            throw InputError(tr("%1 is over %2, so it is no number of circuits")
                                 .arg(quoted(name), QString::number(kMostCircuits)),
                             record.line);
        for (int circuit = 2; circuit <= count; ++circuit) {
            const EdgeId twin =
                context.addEdge(record.tail, record.head, record.directed, record.line.value_or(1));
            data.setAttributes(twin, data.attributesOf(edge));
            data.fileEdgeIds.set(index(twin), data.id(edge) + u':' + QString::number(circuit));
        }
    }
    context.usedColumns << name;
    context.note(
        tr("Parallel edges added by %1, as asked: %2. Each has all the attributes of its row.")
            .arg(quoted(name), QString::number(data.edges.size() - before)));
}

} // namespace

void mendRows(ImportContext& context) {
    const GraphData& data = context.data;
    if (context.options.mergesIds)
        mergeIds(context);
    if (context.options.placeholder)
        forgetPlaceholder(context, *context.options.placeholder);
    if (context.options.keepWhere.isEmpty() && context.options.dropWhere.isEmpty())
        return;
    selectElements<EdgeId>(context, data.edgeAttributes, data.edges.size(),
                           tr("Edges left out, as asked: %1."));
    selectElements<VertexId>(context, data.vertexAttributes, data.vertices.size(),
                             tr("Vertices left out with their edges, as asked: %1."));
    if (context.isJoinedByShape || (context.prefersShape && context.isDirectionSettled))
        dropBareJunctions(context);
}

void mendEdges(ImportContext& context) {
    if (!context.options.closingLengths.isEmpty())
        closeEdges(context);
    if (context.options.dropsDuplicates) {
        const std::vector<Element> repeats = duplicateEdges(context.data);
        context.note(
            tr("Edges that repeat another, and were left out, as asked: %1.").arg(repeats.size()));
        context.remove(repeats);
    }
    if (!context.options.circuitsColumn.isEmpty())
        addCircuits(context);
    if (context.options.keepsLargestPiece) {
        std::vector<Element> others;
        const auto pieces = componentsOf(context.data);
        for (const std::vector<VertexId>& piece : pieces | std::views::drop(1))
            others.insert(others.end(), piece.begin(), piece.end());
        context.note(tr("Vertices outside the largest piece, which were left out, as asked: %1.")
                         .arg(others.size()));
        context.remove(others);
    }
    if (context.options.mergeParallel) {
        const std::vector<Element> heavier = heavierParallelEdges(context.data);
        context.note(tr("Parallel edges merged into the lightest: %1.").arg(heavier.size()));
        context.remove(heavier);
    }
}

} // namespace byway::io
