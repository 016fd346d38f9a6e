#include "core/studies/road_rows.h"

#include "core/model/roads.h"

#include <map>

namespace byway {
namespace {

/// Adds `other` to `road`, if one goes on where the other ends.
bool extendRoad(Road& road, const Road& other) {
    VertexId* end = road.a == other.a || road.a == other.b   ? &road.a
                    : road.b == other.a || road.b == other.b ? &road.b
                                                             : nullptr;
    if (!end || road.isConnector != other.isConnector)
        return false;
    *end = *end == other.a ? other.b : other.a;
    road.edges.insert(road.edges.end(), other.edges.begin(), other.edges.end());
    road.segmentCount += other.segmentCount;
    return true;
}

/// A road goes on through a junction where nothing that counts turns off, so that a failure on
/// either side does the very same harm. Such rows are next to one another in a ranking.
void joinRoadsOfEqualHarm(const GraphData& data, Table& table, std::map<std::size_t, Road>& roads) {
    constexpr std::ptrdiff_t kMostJoined = 64;
    const auto keyOf = [&](std::size_t row) {
        const Harm harm = table.harm(row);
        return std::tuple(harm.severity(), harm.worst,
                          data.name(std::get<EdgeId>(roads.at(row).edges[0])));
    };
    for (auto first = table.rows.begin(); first != table.rows.end(); ++first) {
        if (!roads.contains(*first) || !table.harm(*first).worst)
            continue;
        const auto last = first + std::min(kMostJoined, table.rows.end() - first);
        const auto key = keyOf(*first);
        for (auto next = first + 1;
             next != last && table.harm(*next).severity() == std::get<0>(key); ++next) {
            if (roads.contains(*next) && keyOf(*next) == key &&
                extendRoad(roads.at(*first), roads.at(*next))) {
                roads.erase(*next);
                // The longer road may now reach one that was passed over.
                next = first;
            }
        }
    }
    std::erase_if(table.rows, [&](std::size_t row) { return !roads.contains(row); });
}

} // namespace

QStringList listByRoad(const Snapshot& snapshot, const Ranking& ranking, RoadListing listing,
                       Table& table) {
    const Roads roads(snapshot, *ranking.linkIndex, ranking.demands);
    const auto ranks = std::make_shared<std::vector<std::size_t>>(table.rows.size());
    const auto roadAt = std::make_shared<std::map<std::size_t, Road>>();
    IdVector<RoadId, bool> isSeen(roads.all.size());
    std::erase_if(table.rows, [&](std::size_t row) {
        const auto link =
            ranking.linkIndex->find(std::get<EdgeId>(elementsOf(table.subject(row)).front()));
        if (!link)
            return false;
        const RoadId id = roads.ofLink[*link];
        if ((roads.all[id].isConnector && !listing.keepsConnectors) || isSeen[id])
            return true;
        isSeen[id] = listing.mergesSegments;
        if (listing.mergesSegments)
            roadAt->emplace(row, roads.all[id]);
        return false;
    });
    if (listing.mergesSegments)
        joinRoadsOfEqualHarm(snapshot.data(), table, *roadAt);
    for (std::size_t rank = 1; const std::size_t row : table.rows)
        ranks->at(row) = rank++;
    std::ranges::find(table.columns, QString("rank"), &Table::Column::key)->value =
        [ranks](std::size_t row) { return countOf(ranks->at(row)); };

    QStringList done;
    if (const auto connectors = std::ranges::count(roads.all, true, &Road::isConnector);
        connectors > 0 && !listing.keepsConnectors)
        done << counted(connectors, tr("%1 connector of a zone set aside"),
                        tr("%1 connectors of zones set aside"));
    if (!listing.mergesSegments)
        return done;
    table.title = ranking.start.changes.empty() ? tr("Roads") : tr("Roads, on top of the scenario");
    table.extent = [roadAt](std::size_t row) { return ElementSet(roadAt->at(row).edges); };
    table.add(
        "segments", tr("Segments"),
        [roadAt](std::size_t row) { return countOf(roadAt->at(row).segmentCount); },
        kAllForms ^ Form::Csv);
    table.add(
        "road", {},
        [roadAt](std::size_t row) { return VertexPair{roadAt->at(row).a, roadAt->at(row).b}; },
        kAllForms ^ Form::Csv);
    return done << tr("each road by its worst segment");
}

} // namespace byway
