#pragma once

#include "core/analysis/damage.h"
#include "core/analysis/link_pairs.h"
#include "core/graph/links.h"
#include "core/report/geojson_report.h"
#include "core/report/text_table.h"

namespace byway {

/// Describes one ranked failure, of any kind, for every form of report.
struct RankedRow {
    QString name;
    /// These identify it in JSON, and in CSV's columns id, tail and head.
    JsonMembers identity;
    std::array<QString, 3> ids;
    std::vector<Failure> elements;
    Harm harm;
};

struct RankedList {
    /// These are such as "vertices", "vertex" and "Vertex": for JSON, for CSV, and for people.
    QString key;
    QString kind;
    QString heading;
    std::vector<RankedRow> rows;
};

inline constexpr std::size_t kAllRows = std::numeric_limits<std::size_t>::max();

enum class Ranked { Vertices, Edges, Links };
/// Returns a list with its names, and no rows.
RankedList emptyList(Ranked kind);
/// The row is for the whole link, if `links` is given.
RankedRow rankedRow(const Snapshot& snapshot, const Damage& damage, const LinkIndex* links);
std::span<const Damage> rankingOf(const WeakPoints& points, Ranked kind);

/// Lists the `top` worst vertices, then edges, and then links if those were ranked.
QList<RankedList> rankedLists(const Snapshot& snapshot, const WeakPoints& points, std::size_t top);

/// `harms` are those of the groups, in order.
RankedList rankedGroups(const std::map<QString, ElementSet>& groups, const SetHarms& harms,
                        std::size_t top);
RankedList rankedPairs(const Snapshot& snapshot, const LinkPairs& pairs);

TextTable rankingTable(const HarmText& figures, const RankedList& list);
QString rankingText(const HarmText& figures, const QList<RankedList>& lists);
/// `withPlaces` adds the names and coordinates of a vertex, or of an edge's two ends.
QString rankingCsv(const HarmText& figures, const QList<RankedList>& lists,
                   bool withPlaces = false);
io::Json rankingJson(const HarmText& figures, const QList<RankedList>& lists);
io::Json rankingGeoJson(const HarmText& figures, const QList<RankedList>& lists,
                        GeoJsonReport& map);

} // namespace byway
