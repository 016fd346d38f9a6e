#include "core/io/conventions/conventions.h"
#include "core/model/amounts.h"
#include "core/model/failure_sets.h"
#include "core/model/length_names.h"
#include "core/model/text.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

/// Lists the vertices for which an attribute says yes, if it is named as one of `flags`, or gives
/// one of `kinds`, if it is named for a kind.
std::vector<Element> verticesMarkedBy(const GraphData& data, const QString& name,
                                      std::initializer_list<QStringView> flags,
                                      std::initializer_list<QStringView> kinds) {
    const QString word = bareName(name);
    const bool isFlag = isOneOf(word, flags);
    if (!isFlag && !word.endsWith(u"type") && !isOneOf(word, {u"kind", u"class"}))
        return {};
    const Column& column = data.vertexAttributes[name];
    std::vector<Element> marked;
    std::ranges::copy_if(data.vertexIds(), std::back_inserter(marked), [&](VertexId vertex) {
        const QString value = column.text(index(vertex));
        return isFlag ? toYesOrNo(value) == true : isOneOf(value, kinds);
    });
    return marked;
}

/// Returns the vertices that an attribute marks as centroids, and that attribute.
std::pair<std::vector<Element>, QString> centroidsOf(const GraphData& data) {
    static const QRegularExpression connector(R"(^centroid[ _-]?connector$)",
                                              QRegularExpression::CaseInsensitiveOption);
    std::vector<Element> found;
    for (const QString& name : data.vertexAttributes.names()) {
        found = verticesMarkedBy(data, name, {u"centroid", u"iscentroid"},
                                 {u"centroid", u"zone centroid", u"zone_centroid"});
        if (!found.empty())
            return {found, name};
    }
    // With no such attribute, a centroid is a vertex that only connectors reach.
    for (const auto& [name, column] : data.edgeAttributes) {
        if (column.texts().size() == 0 || !name.contains("type", Qt::CaseInsensitive))
            continue;
        QHash<quint64, bool> isConnector;
        IdVector<VertexId, std::optional<bool>> hasOnlyConnectors(data.vertices.size());
        for (const EdgeId id : data.edgeIds()) {
            const auto cell = quint64(column.cell(index(id)));
            if (!isConnector.contains(cell))
                isConnector.insert(cell, column.text(index(id)).contains(connector));
            for (const VertexId end : {data.edge(id).tail, data.edge(id).head})
                hasOnlyConnectors[end] = hasOnlyConnectors[end].value_or(true) && isConnector[cell];
        }
        std::ranges::copy_if(data.vertexIds(), std::back_inserter(found),
                             [&](VertexId vertex) { return hasOnlyConnectors[vertex] == true; });
        if (!found.empty())
            return {found, name};
    }
    return {};
}

/// A zone may be no more than a district, so the user is asked.
void reportPossibleZones(ImportContext& context) {
    const GraphData& data = context.data;
    for (const QString& name : data.vertexAttributes.names()) {
        const auto zones = verticesMarkedBy(data, name, {u"iszone", u"istaz"}, {u"zone", u"taz"});
        if (!zones.empty() && std::ssize(zones) < data.vertices.size())
            context.report(
                {tr("Vertices that may be zones by their %1, but that paths can pass through: %2.")
                     .arg(quoted(name), QString::number(zones.size())),
                 {ReadChoice::adding(tr("Make Them Zones"), "--zones-where",
                                     &ReadOptions::zonesWhere,
                                     {{name, *data.attribute(zones.front(), name)}})},
                 zones});
    }
}

} // namespace

void markZones(ImportContext& context, bool isImport) {
    GraphData& data = context.data;
    for (const auto& [attribute, value] : context.options.zonesWhere) {
        if (data.vertexAttributes.names().isEmpty())
            throw InputError(
                tr("--zones-where needs attributes of the vertices, and they have none"), {},
                tr("Give a table of them with --nodes."));
        const auto vertices =
            elementsWhere(data, attributeNamed(data.vertexAttributes.names(), attribute), value)
                .all<VertexId>();
        if (vertices.empty())
            throw InputError(tr("only edges have %1, and zones are vertices")
                                 .arg(quoted(attribute + u'=' + value)));
        for (const VertexId vertex : vertices)
            data.vertex(vertex).zone = true;
    }
    if (!isImport || !context.options.zonesWhere.isEmpty() || !context.options.allows(Guess::Zones))
        return;
    // In a small model every junction may be a centroid, and traffic has to pass through them.
    const auto [centroids, name] = centroidsOf(data);
    if (centroids.empty())
        reportPossibleZones(context);
    if (centroids.empty() || std::ssize(centroids) == data.vertices.size())
        return;
    for (const Element centroid : centroids)
        data.vertex(std::get<VertexId>(centroid)).zone = true;
    context.note(tr("The centroids, by %1, are zones.").arg(quoted(name)));
    context.messages.offers << ReadChoice::without(Guess::Zones,
                                                   tr("Let Paths Pass Through Centroids"));
}

} // namespace byway::io
