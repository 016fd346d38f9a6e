#include "core/model/failure_sets.h"

#include "core/model/amounts.h"
#include "core/model/coordinates.h"
#include "core/model/input_error.h"
#include "core/model/numbers.h"
#include "core/model/text.h"

#include <QRegularExpression>

namespace byway {

QStringList valuesIn(const QString& cell) {
    static const QRegularExpression quotes(R"(^['\x22]|['\x22]$)");
    const bool isList = cell.startsWith(u'[') && cell.endsWith(u']');
    QStringList values = isList ? cell.sliced(1, cell.size() - 2).split(u',') : cell.split(u';');
    for (QString& value : values)
        value = isList ? value.trimmed().remove(quotes) : value.trimmed();
    values.removeIf([](const QString& value) { return value.isEmpty() || value == u"nan"; });
    values.removeDuplicates();
    return values;
}

bool holdsValue(const QString& cell, const QString& wanted) {
    const auto isWanted = [&](const QString& value) {
        return isOneOf(value.trimmed(), {wanted.trimmed()}) ||
               (toReal(wanted) && toReal(value) == toReal(wanted));
    };
    // MATSim and GMNS list modes with commas between.
    return isWanted(cell) || std::ranges::any_of(valuesIn(cell), isWanted) ||
           (!looksNumeric(cell) && std::ranges::any_of(cell.split(u','), isWanted));
}

QList<Group> findGroups(const GraphData& data, const QString& text, qsizetype most) {
    QList<Group> found;
    for (const AttributeTable* table : {&data.edgeAttributes, &data.vertexAttributes}) {
        for (const auto& [name, column] : *table) {
            const TextPool& texts = column.texts();
            if (texts.hasLines() ||
                (table == &data.vertexAttributes && isOneOf(name, {u"label", u"name"})))
                continue;
            for (quint32 i = 0; i < texts.size() && found.size() < 20 * most; ++i)
                if (texts.text(i).contains(text, Qt::CaseInsensitive))
                    for (const QString& value : valuesIn(texts.text(i).toString()))
                        if (value.contains(text, Qt::CaseInsensitive) &&
                            !found.contains(Group{name, value}))
                            found.append({name, value});
        }
    }
    std::ranges::stable_sort(found, {}, [&](const Group& group) {
        return std::pair(group.value.indexOf(text, 0, Qt::CaseInsensitive), group.value.size());
    });
    return found.mid(0, most);
}

static const QRegularExpression& riskNames() {
    static const QRegularExpression risk("srlg|risk|duct|group|conduit",
                                         QRegularExpression::CaseInsensitiveOption);
    return risk;
}

QStringList riskAttributes(const GraphData& data) {
    return groupAttributes(data).filter(riskNames());
}

QStringList groupAttributes(const GraphData& data) {
    const QRegularExpression& risk = riskNames();
    // Numbers make groups only where they name something.
    static const QRegularExpression numbered(
        "^(line|route|corridor|region|district|owner|operator)_?(id|no|nr|number)?$",
        QRegularExpression::CaseInsensitiveOption);
    QStringList names;
    for (const AttributeTable* table : {&data.edgeAttributes, &data.vertexAttributes})
        for (const auto& [name, column] : *table)
            if (column.valueCount() > 1 && !column.texts().hasLines() &&
                (name.contains(risk) ||
                 (name.contains(numbered) && ColumnIndex(column).hasRepeats()) ||
                 (column.texts().size() > 0 && column.texts().size() < column.valueCount())))
                names << name;
    names.removeDuplicates();
    std::ranges::stable_sort(names, {}, [&](const QString& name) {
        return name.contains(risk)                                      ? 0
               : isOneOf(name, {u"name", u"street", u"line", u"route"}) ? 1
                                                                        : 2;
    });
    return names;
}

std::vector<Change> changesFailing(const GraphData& data, std::span<const Element> elements) {
    const auto haveSameEnds = [&](Element one, Element other) {
        const auto* a = std::get_if<EdgeId>(&one);
        const auto* b = std::get_if<EdgeId>(&other);
        return a && b &&
               std::minmax(data.edge(*a).tail, data.edge(*a).head) ==
                   std::minmax(data.edge(*b).tail, data.edge(*b).head);
    };
    std::vector<Change> changes;
    for (const Element element : elements) {
        if (!changes.empty() && haveSameEnds(changes.back().elements.front(), element))
            changes.back().elements = changes.back().elements + ElementSet{element};
        else
            changes.emplace_back(element);
    }
    return changes;
}

std::map<QString, ElementSet> groupsBy(const GraphData& data, const QString& attribute) {
    const QString name =
        attributeNamed(data.edgeAttributes.names() + data.vertexAttributes.names(), attribute);
    std::map<QString, std::vector<Element>> groups;
    std::map<QString, QString> spellings;
    const auto add = [&](Element element) {
        for (const QString& value : valuesIn(data.attribute(element, name).value_or(QString())))
            groups[spellings.try_emplace(value.toCaseFolded(), value).first->second].push_back(
                element);
    };
    std::ranges::for_each(data.vertexIds(), add);
    std::ranges::for_each(data.edgeIds(), add);
    return {groups.begin(), groups.end()};
}

ElementSet elementsWhere(const GraphData& data, const QString& attribute, const QString& value) {
    const auto groups = groupsBy(data, attribute);
    if (const auto exact = groups.find(value.trimmed()); exact != groups.end())
        return exact->second;
    std::vector<Element> alike;
    QStringList others;
    for (const auto& [name, elements] : groups) {
        if (isOneOf(name, {value.trimmed()}) || (toReal(value) && toReal(name) == toReal(value)))
            alike.insert(alike.end(), elements.begin(), elements.end());
        others << quoted(name);
    }
    if (alike.empty())
        throw InputError(tr("nothing has %1 for %2; its values include %3")
                             .arg(quoted(value), quoted(attribute), others.mid(0, 12).join(", ")));
    return alike;
}

Link linkBetween(const GraphData& data, VertexId a, VertexId b) {
    std::vector<Element> edges;
    for (const EdgeId id : data.edgeIds())
        if (std::minmax(data.edge(id).tail, data.edge(id).head) == std::minmax(a, b))
            edges.emplace_back(id);
    if (edges.empty())
        throw InputError(tr("there is no edge between %1 and %2")
                             .arg(quoted(data.name(a)), quoted(data.name(b))));
    const EdgeRecord& first = data.edge(std::get<EdgeId>(edges.front()));
    return {first.tail, first.head, std::move(edges)};
}

ElementSet elementsNear(const GraphData& data, const Area& area) {
    const auto& [centre, radius] = area;
    const Coordinates map = coordinatesFor(data, centre);
    if (!map.nearest(centre))
        throw InputError(tr("an area needs coordinates, and no vertex has any"));
    if (map.areDegrees && !isOnGlobe(centre))
        throw InputError(tr("on a map, an area's centre is a longitude and then a latitude"));
    std::vector<Element> near;
    for (const VertexId vertex : data.vertexIds())
        if (const auto& point = map.points.at(index(vertex));
            point && map.distance(centre, *point) <= radius)
            near.emplace_back(vertex);
    for (const EdgeId edge : data.edgeIds()) {
        const QList<QPointF> line = polylineOf(data, map, edge);
        if (std::ranges::adjacent_find(line, [&](QPointF a, QPointF b) {
                return map.distance(centre, map.nearestBetween(a, b, centre)) <= radius;
            }) != line.end())
            near.emplace_back(edge);
    }
    return near;
}

} // namespace byway
