#include "core/report/race_report.h"

#include "core/model/setting_names.h"
#include "core/oracles/registry/builders.h"
#include "core/report/text_table.h"
#include "core/report/wording.h"

#include <cmath>
#include <ranges>

namespace byway {
namespace {

bool hasRun(const RaceEntry& entry) {
    return entry.plan.method != Method::Search;
}

QString nanosecondsText(double nanoseconds) {
    return nanoseconds < 1e4 ? tr("%1 ns").arg(nanoseconds, 0, 'f', 0)
                             : tr("%1 µs").arg(nanoseconds / 1e3, 0, 'f', 0);
}

/// Returns the entry from the largest round that it ran in, with that round.
std::optional<std::pair<const RaceEntry*, const RaceRound*>>
lastRunOf(std::span<const RaceRound> rounds, Method builder, bool isFast) {
    for (const RaceRound& round : rounds | std::views::reverse)
        for (const RaceEntry& entry : round.entries)
            if (entry.builder == builder && entry.isFast == isFast && hasRun(entry))
                return std::pair(&entry, &round);
    return std::nullopt;
}

/// Each builder gets a row of figures, and then a bar for each, on one logarithmic scale.
QString growthChart(std::span<const RaceRound> rounds, const QString& title, auto figure,
                    auto text) {
    const QString blocks = "▁▂▃▄▅▆▇█";
    QList<double> values;
    TextTable table{{title}};
    for (const RaceRound& round : rounds) {
        table.first() << tr("n = %1").arg(round.vertices);
        for (const RaceEntry& entry : round.entries)
            if (hasRun(entry))
                values << std::log(figure(entry) + 1e-9);
    }
    table.first() << QString();
    const auto [least, most] = std::ranges::minmax(values.isEmpty() ? QList{0.0} : values);
    for (std::size_t i = 0; i < rounds.front().entries.size(); ++i) {
        QStringList row{entryName(rounds.front().entries[i])};
        QString bars;
        for (const RaceRound& round : rounds) {
            const RaceEntry& entry = round.entries[i];
            row << (hasRun(entry) ? text(figure(entry)) : "-");
            bars += hasRun(entry) ? blocks.at(qRound(7 * (std::log(figure(entry) + 1e-9) - least) /
                                                     std::max(most - least, 1e-9)))
                                  : u' ';
        }
        table << (row << bars);
    }
    return alignedText(table);
}

} // namespace

QString entryName(const RaceEntry& entry) {
    return methodName(entry.builder) + (entry.isFast ? " --fast" : "");
}

QString boundsCaution() {
    return tr("These bounds are the published ones. The timings are of Byway's own code, which is "
              "simpler than most of the papers and does not meet their bounds.");
}

QString raceVerdict(std::span<const RaceRound> rounds) {
    QStringList lines;
    if (const auto ren = lastRunOf(rounds, Method::Ren, false)) {
        const auto [entry, round] = *ren;
        const RaceEntry& best =
            *std::ranges::min_element(round->entries, {}, [](const RaceEntry& each) {
                return std::pair(!hasRun(each), each.buildSeconds);
            });
        lines << tr("At %1 vertices, %2 builds fastest, and ren takes %3 times as long.")
                     .arg(round->vertices)
                     .arg(entryName(best))
                     .arg(entry->buildSeconds / std::max(best.buildSeconds, 1e-9), 0, 'f', 1);
    }
    lines << tr("Ren's bound wins only on huge, dense graphs with small whole lengths: it rests on "
                "fast matrix products, and "
                "leaves out the logarithms that rule at these sizes.");
    if (const auto fast = lastRunOf(rounds, Method::GrandoniWilliams, true))
        lines << tr("Observation 1.1 takes the query of grandoni-williams from %1 to %2, at %3 "
                    "vertices.")
                     .arg(nanosecondsText(std::prev(fast->first)->queryNanoseconds),
                          nanosecondsText(fast->first->queryNanoseconds))
                     .arg(fast->second->vertices);
    std::size_t checked = 0;
    std::size_t wrong = 0;
    for (const RaceRound& round : rounds) {
        for (const RaceEntry& entry : round.entries) {
            checked += entry.checked;
            wrong += entry.wrong;
        }
    }
    return (lines << tr("Answers that differ from search: %1 of %2.").arg(wrong).arg(checked))
        .join(u' ');
}

QString raceText(std::span<const RaceRound> rounds) {
    QStringList lines;
    for (const RaceEntry& entry : rounds.back().entries)
        if (!entry.isFast)
            lines << entryName(entry).leftJustified(19) + tr(builderFor(entry.builder).bounds);
    lines << boundsCaution() << QString()
          << growthChart(
                 rounds, tr("Build time"),
                 [](const RaceEntry& entry) { return entry.buildSeconds; }, secondsText)
          << QString()
          << growthChart(
                 rounds, tr("Size"),
                 [](const RaceEntry& entry) { return static_cast<double>(entry.bytes); },
                 [](double bytes) { return bytesText(static_cast<std::size_t>(bytes)); })
          << QString()
          << growthChart(
                 rounds, tr("A query"),
                 [](const RaceEntry& entry) { return entry.queryNanoseconds; }, nanosecondsText)
          << QString()
          << tr("The smaller sizes are parts of the graph. A dash marks a builder that would take "
                "too long, or does not suit it.");
    if (rounds.back().searchNanoseconds > 0)
        lines << tr("A search of the whole graph takes %1.")
                     .arg(nanosecondsText(rounds.back().searchNanoseconds));
    return (lines << raceVerdict(rounds)).join(u'\n');
}

io::Json raceJson(std::span<const RaceRound> rounds) {
    using io::Json;
    using io::JsonMembers;
    const auto figures = [](const RaceEntry& entry) {
        return JsonMembers{{"build_seconds", Json::real(entry.buildSeconds)},
                           {"bytes", Json::number(entry.bytes)},
                           {"query_ns", Json::real(entry.queryNanoseconds)},
                           {"checked", Json::number(entry.checked)},
                           {"wrong", Json::number(entry.wrong)}};
    };
    QList<Json> rows;
    const std::vector<RaceEntry>& entries = rounds.back().entries;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if (entries[i].isFast || !hasRun(entries[i]))
            continue;
        JsonMembers row = JsonMembers{{"builder", Json::string(methodName(entries[i].builder))}} +
                          figures(entries[i]);
        if (i + 1 < entries.size() && entries[i + 1].isFast && hasRun(entries[i + 1]))
            row.append({"fast", Json::object(figures(entries[i + 1]))});
        QList<Json> growth;
        for (const RaceRound& round : rounds)
            if (hasRun(round.entries[i]))
                growth << Json::object(JsonMembers{{"vertices", Json::number(round.vertices)}} +
                                       figures(round.entries[i]));
        rows << Json::object(
            row + JsonMembers{{"search_ns", Json::real(rounds.back().searchNanoseconds)},
                              {"bounds", Json::string(tr(builderFor(entries[i].builder).bounds))},
                              {"bounds_note", Json::string(boundsCaution())},
                              {"growth", Json::array(growth)}});
    }
    return Json::array(rows);
}

} // namespace byway
