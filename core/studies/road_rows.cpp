#include "core/studies/road_rows.h"

#include "core/model/roads.h"

namespace byway {
namespace {

/// Moves the segments of `other` to `road`, if one goes on where the other ends.
bool extendRoad(Road& road, Road& other) {
    VertexId* end = road.a == other.a || road.a == other.b   ? &road.a
                    : road.b == other.a || road.b == other.b ? &road.b
                                                             : nullptr;
    if (!end || road.isConnector != other.isConnector)
        return false;
    *end = *end == other.a ? other.b : other.a;
    std::ranges::copy(std::exchange(other.segments, {}), std::back_inserter(road.segments));
    return true;
}

/// A road goes on through a junction where nothing that counts turns off, so that a failure on
/// either side does the very same harm. Such rows are next to one another in a ranking.
void joinRoadsOfEqualHarm(const GraphData& data, const LinkIndex& links, Table& table,
                          const auto& roadAt) {
    constexpr std::ptrdiff_t kMostJoined = 64;
    const auto isJoined = [&](std::size_t row) { return roadAt(row).segments.empty(); };
    const auto keyOf = [&](std::size_t row) {
        const Harm harm = table.harm(row);
        return std::tuple(harm.severity(), harm.worst,
                          data.name(links[roadAt(row).segments[0]].firstEdge()));
    };
    for (auto first = table.rows.begin(); first != table.rows.end(); ++first) {
        if (isJoined(*first) || !table.harm(*first).worst)
            continue;
        const auto last = first + std::min(kMostJoined, table.rows.end() - first);
        const auto key = keyOf(*first);
        for (auto next = first + 1;
             next != last && table.harm(*next).severity() == std::get<0>(key); ++next) {
            // The longer road may then reach one that was passed over.
            if (!isJoined(*next) && keyOf(*next) == key &&
                extendRoad(roadAt(*first), roadAt(*next)))
                next = first;
        }
    }
    std::erase_if(table.rows, isJoined);
}

} // namespace

QStringList listByRoad(const Snapshot& snapshot, const Ranking& ranking, RoadListing listing,
                       Table& table) {
    const LinkIndex& links = *ranking.linkIndex;
    const auto roads = std::make_shared<Roads>(snapshot, links, ranking.demands);
    const auto roadAt = [roads, &ranking](std::size_t row) -> Road& {
        return roads->all[roads->ofLink[ranking.links[row].id]];
    };
    const auto ranks = std::make_shared<std::vector<std::size_t>>(table.rows.size());
    const bool isOfLinks = table.key == u"links";
    IdVector<RoadId, bool> isSeen(roads->all.size());
    std::erase_if(table.rows, [&](std::size_t row) {
        const std::optional<LinkId> link =
            isOfLinks ? ranking.links[row].id : links.find(ranking.edges[row].id);
        if (!link)
            return false;
        const RoadId id = roads->ofLink[*link];
        if ((roads->all[id].isConnector && !listing.keepsConnectors) || isSeen[id])
            return true;
        isSeen[id] = listing.mergesSegments;
        return false;
    });
    if (listing.mergesSegments)
        joinRoadsOfEqualHarm(snapshot.data(), links, table, roadAt);
    for (std::size_t rank = 1; const std::size_t row : table.rows)
        ranks->at(row) = rank++;
    std::ranges::find(table.columns, QString("rank"), &Table::Column::key)->value =
        [ranks](std::size_t row) { return countOf(ranks->at(row)); };

    QStringList done;
    if (const auto connectors = std::ranges::count(roads->all, true, &Road::isConnector);
        connectors > 0 && !listing.keepsConnectors)
        done << counted(connectors, tr("%1 connector of a zone set aside"),
                        tr("%1 connectors of zones set aside"));
    if (!listing.mergesSegments)
        return done;
    table.title = ranking.start.changes.empty() ? tr("Roads") : tr("Roads, on top of the scenario");
    table.extent = [roadAt, &links](std::size_t row) {
        std::vector<Element> edges;
        for (const LinkId segment : roadAt(row).segments)
            std::ranges::copy(links[segment].edges, std::back_inserter(edges));
        return ElementSet(std::move(edges));
    };
    table.add(
        "segments", tr("Segments"),
        [roadAt](std::size_t row) { return countOf(roadAt(row).segments.size()); },
        kAllForms ^ Form::Csv);
    table.add(
        "road", {}, [roadAt](std::size_t row) { return VertexPair{roadAt(row).a, roadAt(row).b}; },
        kAllForms ^ Form::Csv);
    return done << tr("each road by its worst segment");
}

} // namespace byway
