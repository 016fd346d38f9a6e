#include "core/report/load_report.h"

#include "core/io/tables/csv.h"
#include "core/report/geojson_report.h"
#include "core/report/place_columns.h"
#include "core/report/text_table.h"
#include "core/report/wording.h"

#include <cmath>

namespace byway {
namespace {

using io::Json;
using Worst = LoadOptions::Worst;

/// Holds one arc's figures, in the file's units.
struct LoadRow {
    const ArcLoad* arc = nullptr;
    VertexId tail{};
    VertexId head{};
    double load = 0;
    double worstLoad = 0;
    std::optional<double> utilisation;
    std::optional<double> worstUtilisation;
};

std::vector<LoadRow> loadRows(const LoadReport& report) {
    const double perUnit = std::pow(10.0, report.figures.traffic().scale.places());
    std::vector<LoadRow> rows;
    for (const ArcLoad& arc : report.arcs) {
        const EdgeRecord& edge = report.figures.snapshot().data().edge(arc.edge);
        rows.push_back({&arc, arc.isReverse ? edge.head : edge.tail,
                        arc.isReverse ? edge.tail : edge.head, arc.load / perUnit,
                        arc.worstLoad / perUnit,
                        report.capacities.utilisation(arc.edge, arc.load / perUnit),
                        report.capacities.utilisation(arc.edge, arc.worstLoad / perUnit)});
    }
    return rows;
}

/// The last digits of a double would only show how an even split was rounded.
QString exactLoad(std::optional<double> value) {
    return value ? QString::number(*value, 'g', 15) : QString();
}

Json loadJson(std::optional<double> value) {
    return value ? Json::exact(exactLoad(value)) : Json{};
}

QString worstFailureName(const LoadReport& report, const LoadRow& row) {
    const Snapshot& snapshot = report.figures.snapshot();
    const auto& failure = row.arc->worstFailure;
    return !failure                           ? QString()
           : report.worst == Worst::OverLinks ? linkName(snapshot, *failure)
                                              : snapshot.name(*failure);
}

JsonMembers arcJson(const LoadReport& report, const LoadRow& row) {
    const GraphData& data = report.figures.snapshot().data();
    JsonMembers members{{"tail", Json::string(data.id(row.tail))},
                        {"head", Json::string(data.id(row.head))},
                        {"position", Json::number(index(row.arc->edge))},
                        {"load", loadJson(row.load)},
                        {"utilisation", loadJson(row.utilisation)}};
    if (const auto& failure = row.arc->worstFailure; report.worst != Worst::None)
        members.append(
            {{"worst_load", loadJson(row.worstLoad)},
             {"worst_utilisation", loadJson(row.worstUtilisation)},
             {"worst_failure", !failure ? Json{}
                                        : Json::object(report.worst == Worst::OverLinks
                                                           ? linkJson(data, *failure)
                                                           : edgeJson(data, *failure))}});
    return members;
}

JsonMembers loadSummary(const LoadReport& report, const std::vector<LoadRow>& rows) {
    const auto most = [&](auto figure) {
        return loadJson(rows.empty() ? std::optional<double>()
                                     : std::ranges::max(rows, {}, figure).*figure);
    };
    JsonMembers members = report.figures.scopeJson();
    members.append(
        {{"capacity", Json::stringOrNull(report.capacities.attribute)},
         {"max_load", most(&LoadRow::load)},
         {"max_utilisation", most(&LoadRow::utilisation)},
         {"demand_cut", Json::exact(report.figures.exactVolume(report.impact.harm.demandCut))},
         {"demand_at_failed",
          Json::exact(report.figures.exactVolume(report.impact.demandAtFailed))}});
    if (report.worst != Worst::None)
        members.append({{"worst_load", most(&LoadRow::worstLoad)},
                        {"worst_utilisation", most(&LoadRow::worstUtilisation)}});
    return members;
}

QStringList capacityLines(const LoadReport& report, const std::vector<LoadRow>& rows) {
    const auto over = [&](auto figure) {
        return std::ranges::count_if(rows,
                                     [&](const LoadRow& row) { return isOverload(row.*figure); });
    };
    if (report.capacities.attribute.isEmpty())
        return {tr("No capacities were found; name their attribute with --capacity.")};
    const QString unit = report.capacities.amounts.unit;
    QStringList lines{
        tr("Capacity is %1%2, each way, in the same unit as the demands. Arcs over it: %3 of %4.")
            .arg(quoted(report.capacities.attribute), unit.isEmpty() ? unit : " (" + unit + u')',
                 QString::number(over(&LoadRow::utilisation)), QString::number(rows.size()))};
    if (report.worst != Worst::None)
        lines << tr("Arcs that some single failure puts over it: %1.")
                     .arg(over(&LoadRow::worstUtilisation));
    if (const auto lacking =
            std::ranges::count_if(rows, [](const LoadRow& row) { return !row.utilisation; });
        lacking > 0)
        lines << tr("Arcs whose capacity is missing or zero, and that have no utilisation: %1.")
                     .arg(lacking);
    return lines;
}

} // namespace

QString loadText(double load, std::optional<double> utilisation) {
    const QString amount =
        grouped(load < 100 ? QString::number(load, 'g', 3) : QString::number(load, 'f', 0));
    return utilisation ? tr("%1 (%2)").arg(amount, percentText(*utilisation)) : amount;
}

QString routingNote() {
    return tr("Traffic follows the shortest paths by fixed lengths, and splits evenly where they "
              "tie. There is no congestion, and no equilibrium.");
}

TextTable LoadReport::table(std::size_t top) const {
    const Snapshot& snapshot = figures.snapshot();
    std::vector<LoadRow> rows = loadRows(*this);
    std::ranges::stable_sort(rows, std::greater(), [](const LoadRow& row) {
        return std::pair(row.worstUtilisation, row.worstLoad);
    });

    const qsizetype columns = worst == Worst::None ? 2 : 4;
    TextTable table{
        QStringList{tr("Arc"), tr("Load"), tr("Worst load"), tr("When this fails")}.first(columns)};
    for (const LoadRow& row : std::span(rows).first(std::min(top, rows.size())))
        table << QStringList{snapshot.name(row.tail) + u'→' + snapshot.name(row.head),
                             loadText(row.load, row.utilisation),
                             loadText(row.worstLoad, row.worstUtilisation),
                             worstFailureName(*this, row)}
                     .first(columns);

    return table;
}

QString LoadReport::text(std::size_t top) const {
    QStringList lines{alignedText(table(top)), QString()};
    lines << capacityLines(*this, loadRows(*this));
    if (impact.harm.demandCut + impact.demandAtFailed > 0)
        lines << tr("The failures cut demand of %1, and %2 more starts or ends at a failed vertex. "
                    "Neither loads any arc.")
                     .arg(figures.exactVolume(impact.harm.demandCut),
                          figures.exactVolume(impact.demandAtFailed));
    lines << (figures.hasDemands()
                  ? figures.scopeLines()
                  : QStringList{tr("No demands were given, so each ordered pair sends 1.")});
    lines << routingNote();
    return lines.join(u'\n');
}

QString LoadReport::csv(bool withPlaces) const {
    const GraphData& data = figures.snapshot().data();
    const qsizetype columns = worst == Worst::None ? 5 : 8;
    QStringList lines{QStringList{"tail", "head", "position", "load", "utilisation", "worst_load",
                                  "worst_utilisation", "worst_failure"}
                          .first(columns)
                          .join(u',')};
    const auto places =
        withPlaces ? std::make_optional<PlaceColumns>(figures.snapshot()) : std::nullopt;
    if (places)
        lines.last() += u',' + places->header().join(u',');
    for (const LoadRow& row : loadRows(*this)) {
        lines << QStringList{io::csvText(data.id(row.tail)),
                             io::csvText(data.id(row.head)),
                             QString::number(index(row.arc->edge)),
                             exactLoad(row.load),
                             exactLoad(row.utilisation),
                             exactLoad(row.worstLoad),
                             exactLoad(row.worstUtilisation),
                             io::csvText(worstFailureName(*this, row))}
                     .first(columns)
                     .join(u',');
        if (places)
            lines.last() +=
                u',' + (places->cellsOf(row.tail) + places->cellsOf(row.head)).join(u',');
    }
    return lines.join(u'\n');
}

Json LoadReport::json() const {
    const std::vector<LoadRow> rows = loadRows(*this);
    QList<Json> listed;
    for (const LoadRow& row : rows)
        listed << Json::object(arcJson(*this, row));
    return Json::object(loadSummary(*this, rows) + JsonMembers{{"arcs", Json::array(listed)}});
}

Json LoadReport::geoJson() const {
    const std::vector<LoadRow> rows = loadRows(*this);
    GeoJsonReport map(figures.snapshot().data());
    for (const LoadRow& row : rows)
        map.addArc(row.arc->edge, row.arc->isReverse, arcJson(*this, row));
    return map.json(loadSummary(*this, rows));
}

} // namespace byway
