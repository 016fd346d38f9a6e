#include "core/report/ranking_report.h"

#include "core/graph/links.h"
#include "core/io/tables/csv.h"
#include "core/report/place_columns.h"
#include "core/report/wording.h"

namespace byway {

using io::Json;

RankedList emptyList(Ranked kind) {
    return QList<RankedList>{{"vertices", "vertex", tr("Vertex"), {}},
                             {"edges", "edge", tr("Edge"), {}},
                             {"links", "link", tr("Link"), {}}}
        .at(static_cast<int>(kind));
}

RankedRow rankedRow(const Snapshot& snapshot, const Damage& damage, const LinkIndex* links) {
    const GraphData& data = snapshot.data();
    const Harm& harm = damage;
    if (const auto* vertex = std::get_if<VertexId>(&damage.element))
        return {snapshot.name(*vertex),
                {{"id", Json::string(data.id(*vertex))}},
                {data.id(*vertex)},
                {*vertex},
                harm};
    const EdgeId edge = std::get<EdgeId>(damage.element);
    const std::array ids{QString(), data.id(data.edge(edge).tail), data.id(data.edge(edge).head)};
    if (!links)
        return {snapshot.name(edge), edgeJson(data, edge), ids, {edge}, harm};
    return {linkName(snapshot, edge), linkJson(data, edge), ids, links->linkOf(edge).edges.list(),
            harm};
}

std::span<const Damage> rankingOf(const WeakPoints& points, Ranked kind) {
    return kind == Ranked::Vertices ? points.vertices
           : kind == Ranked::Edges  ? points.edges
                                    : points.links;
}

QList<RankedList> rankedLists(const Snapshot& snapshot, const WeakPoints& points, std::size_t top) {
    const auto links =
        points.links.empty() ? std::nullopt : std::make_optional<LinkIndex>(snapshot.graph());
    QList<RankedList> lists;
    for (const Ranked kind : {Ranked::Vertices, Ranked::Edges, Ranked::Links}) {
        if (kind == Ranked::Links && !links)
            break;
        lists << emptyList(kind);
        const std::span ranking = rankingOf(points, kind);
        for (const Damage& damage : ranking.first(std::min(top, ranking.size())))
            lists.last().rows.push_back(
                rankedRow(snapshot, damage, kind == Ranked::Links ? &*links : nullptr));
    }
    return lists;
}

RankedList rankedGroups(const std::map<QString, ElementSet>& groups, const SetHarms& harms,
                        std::size_t top) {
    RankedList list{"groups", "group", tr("Group (by search)"), {}};
    for (const auto& [name, elements] : groups)
        list.rows.push_back(
            {name,
             {{"name", Json::string(name)}, {"size", Json::number(elements.size())}},
             {name},
             elements.list(),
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
    const LinkIndex links(snapshot.graph());
    for (const auto& [first, second] : pairs.pairs) {
        const FailureList both = (links.linkOf(first).edges + links.linkOf(second).edges).list();
        list.rows.push_back(
            {tr("%1 and %2").arg(linkName(snapshot, first), linkName(snapshot, second)),
             {{"links", Json::array({ends(first), ends(second)})}},
             {},
             both,
             pairs.harms.at(list.rows.size())});
    }
    return list;
}

TextTable rankingTable(const HarmText& figures, const RankedList& list) {
    TextTable table{QStringList{list.heading} + figures.headings() +
                    QStringList{tr("Worst stretch"), tr("For example")}};
    for (const RankedRow& row : list.rows)
        table.append({row.name, figures.cut(row.harm), figures.added(row.harm),
                      figures.stretch(row.harm), worstPairText(figures.snapshot(), row.harm)});
    return table;
}

QString rankingText(const HarmText& figures, const QList<RankedList>& lists) {
    QStringList parts;
    for (const RankedList& list : lists)
        parts << alignedText(rankingTable(figures, list));
    parts.insert(figures.scope().isEstimate() ? 0 : parts.size(), figures.scopeLines().join(u'\n'));
    return parts.join("\n\n");
}

QString rankingCsv(const HarmText& figures, const QList<RankedList>& lists, bool withPlaces) {
    const auto places =
        withPlaces ? std::make_optional<PlaceColumns>(figures.snapshot()) : std::nullopt;
    QStringList lines{"kind,id,tail,head,name," +
                      (figures.csvHeader() +
                       (places ? places->header() + QStringList{"cut_percent", "added_percent",
                                                                "unit", "pairs_counted"}
                               : QStringList()))
                          .join(u',')};
    for (const RankedList& list : lists) {
        for (const RankedRow& row : list.rows) {
            QStringList cells{list.kind};
            for (const QString& id : row.ids)
                cells << (id.isEmpty() ? id : io::csvText(id));
            cells << io::csvText(row.name) << figures.csv(row.harm);
            if (places)
                cells << places->cells(list.key == u"groups" || list.key == u"pairs"
                                           ? std::nullopt
                                           : std::optional(row.elements.front()))
                      << QString::number(100 * figures.cutShare(row.harm), 'f', 2)
                      << (figures.hasRatios()
                              ? QString::number(100 * figures.addedShare(row.harm), 'f', 2)
                              : QString())
                      << io::csvText(figures.snapshot().data().lengthUnit()) << "each way";
            lines << cells.join(u',');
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
