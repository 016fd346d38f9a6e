#include "core/report/ranking_report.h"

#include "core/graph/links.h"
#include "core/io/tables/csv.h"
#include "core/report/wording.h"

namespace byway {

using io::Json;

QList<RankedList> rankedLists(const Snapshot& snapshot, const WeakPoints& points, std::size_t top) {
    const GraphData& data = snapshot.data();
    const auto worstOf = [top](std::span<const Damage> ranking) {
        return ranking.first(std::min(top, ranking.size()));
    };
    QList<RankedList> lists{{"vertices", "vertex", tr("Vertex"), {}},
                            {"edges", "edge", tr("Edge"), {}}};
    for (const Damage& damage : worstOf(points.vertices)) {
        const QString id = data.id(std::get<VertexId>(damage.element));
        lists[0].rows.push_back({snapshot.name(damage.element),
                                 {{"id", Json::string(id)}},
                                 {id},
                                 {damage.element},
                                 static_cast<const Harm&>(damage)});
    }
    for (const Damage& damage : worstOf(points.edges)) {
        const EdgeId edge = std::get<EdgeId>(damage.element);
        const QString tail = data.id(data.edge(edge).tail);
        const QString head = data.id(data.edge(edge).head);
        lists[1].rows.push_back({snapshot.name(edge),
                                 edgeJson(data, edge),
                                 {QString(), tail, head},
                                 {edge},
                                 static_cast<const Harm&>(damage)});
    }
    if (points.links.empty())
        return lists;
    const LinkIndex links(snapshot.graph());
    lists.append({"links", "link", tr("Link"), {}});
    for (const Damage& damage : worstOf(points.links)) {
        const EdgeId edge = std::get<EdgeId>(damage.element);
        const QString a = data.id(data.edge(edge).tail);
        const QString b = data.id(data.edge(edge).head);
        lists[2].rows.push_back({linkName(snapshot, edge),
                                 linkJson(data, edge),
                                 {QString(), a, b},
                                 links.edgesOf(links.linkOf(edge)),
                                 static_cast<const Harm&>(damage)});
    }
    return lists;
}

RankedList rankedGroups(const std::map<QString, FailureList>& groups, const SetHarms& harms,
                        std::size_t top) {
    RankedList list{"groups", "group", tr("Group (by search)"), {}};
    for (const auto& [name, elements] : groups)
        list.rows.push_back(
            {name,
             {{"name", Json::string(name)}, {"size", Json::number(elements.size())}},
             {name},
             elements,
             harms.harms.at(list.rows.size())});
    std::ranges::stable_sort(list.rows, std::greater(),
                             [](const RankedRow& row) { return row.harm.severity(); });
    list.rows.resize(std::min(top, list.rows.size()));
    return list;
}

RankedList rankedPairs(const Snapshot& snapshot, const LinkPairs& pairs) {
    const GraphData& data = snapshot.data();
    const auto ends = [&](EdgeId edge) {
        return Json::strings({data.id(data.edge(edge).tail), data.id(data.edge(edge).head)});
    };
    RankedList list{"pairs", "pair", tr("Two links"), {}};
    for (const auto& [first, second] : pairs.pairs)
        list.rows.push_back(
            {tr("%1 and %2").arg(linkName(snapshot, first), linkName(snapshot, second)),
             {{"links", Json::array({ends(first), ends(second)})}},
             {},
             {first, second},
             pairs.harms.at(list.rows.size())});
    return list;
}

TextTable rankingTable(const HarmText& figures, const RankedList& list) {
    TextTable table{QStringList{list.heading} + figures.headings() +
                    QStringList{tr("Worst stretch"), tr("For example")}};
    for (const RankedRow& row : list.rows)
        table.append({row.name, figures.cut(row.harm), figures.added(row.harm),
                      stretchText(row.harm), worstPairText(figures.snapshot(), row.harm)});
    return table;
}

QString rankingText(const HarmText& figures, const QList<RankedList>& lists) {
    QStringList parts;
    for (const RankedList& list : lists)
        parts << alignedText(rankingTable(figures, list));
    parts.insert(figures.scope().isEstimate() ? 0 : parts.size(), figures.scopeLines().join(u'\n'));
    return parts.join("\n\n");
}

QString rankingCsv(const HarmText& figures, const QList<RankedList>& lists) {
    QStringList lines{"kind,id,tail,head,name," + figures.csvHeader().join(u',')};
    for (const RankedList& list : lists) {
        for (const RankedRow& row : list.rows) {
            QStringList cells{list.kind};
            for (const QString& id : row.ids)
                cells << (id.isEmpty() ? id : io::csvText(id));
            lines << (cells << io::csvText(row.name) << figures.csv(row.harm)).join(u',');
        }
    }
    return lines.join(u'\n');
}

namespace {

JsonMembers rankingSummary(const HarmText& figures) {
    JsonMembers members{{"answered_by", Json::string(methodName(Method::Runs))}};
    members << figures.scopeJson();
    if (const Scope& scope = figures.scope(); scope.isSample)
        members.append({{"sampled_sources", Json::number(scope.sampledSources)},
                        {"sources", Json::number(scope.sourceCount)},
                        {"estimate", Json::boolean(scope.isEstimate())}});
    return members;
}

} // namespace

Json rankingGeoJson(const HarmText& figures, const QList<RankedList>& lists, GeoJsonReport& map) {
    for (const RankedList& list : lists)
        for (std::size_t rank = 0; const RankedRow& row : list.rows)
            map.add(row.elements, JsonMembers{{"kind", Json::string(list.kind)},
                                              {"rank", Json::number(++rank)},
                                              {"label", Json::string(row.name)}} +
                                      row.identity + figures.json(row.harm));
    return map.json(rankingSummary(figures));
}

Json rankingJson(const HarmText& figures, const QList<RankedList>& lists) {
    JsonMembers members = rankingSummary(figures);
    for (const RankedList& list : lists) {
        QList<Json> rows;
        for (const RankedRow& row : list.rows)
            rows << Json::object(row.identity + figures.json(row.harm));
        members.append({list.key, Json::array(rows)});
    }
    return Json::object(members);
}

} // namespace byway
