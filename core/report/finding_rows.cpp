#include "core/report/finding_rows.h"

#include "core/model/failure_sets.h"
#include "core/model/units.h"
#include "core/report/selection.h"

namespace byway {
namespace {

QString withDots(QStringList parts) {
    parts.removeAll(QString());
    return parts.join(" · ");
}

QString tipOf(const QStringList& headings, const QStringList& cells) {
    QStringList lines{cells.first()};
    for (qsizetype i = 1; i < cells.size(); ++i)
        if (!cells[i].isEmpty())
            lines << headings[i] + ": " + cells[i];
    return lines.join(u'\n');
}

/// Cuts and detours are of different units, so each kind has its own longest bar.
void scaleBars(std::vector<FindingRow>& rows, bool byKind) {
    std::array<double, 2> longest{};
    const auto longestFor = [&](const FindingRow& row) -> double& {
        return longest.at(byKind && row.isAlarm ? 1 : 0);
    };
    for (const FindingRow& row : rows)
        longestFor(row) = std::max(longestFor(row), row.share);
    for (FindingRow& row : rows)
        row.share = row.share > 0 ? row.share / longestFor(row) : 0;
}

FindingRows loadFindingRows(const Findings& findings, std::size_t most) {
    const auto& [capacities, intact, worst, all] = *findings.loads;
    const Snapshot& snapshot = findings.snapshot;
    FindingRows list{!findings.traffic.demands.areListed()
                         ? tr("routes on it, after its worst single failure")
                     : capacities.attribute.isEmpty()
                         ? tr("load after its worst single failure")
                         : tr("share of its capacity, after its worst single failure"),
                     {}};
    const std::vector<ArcLoad> arcs = selectArcs(findings, findings.filter);
    for (const ArcLoad& arc : arcs | std::views::take(most)) {
        const double now = volumeOf(findings.traffic, arc.load);
        const double then = volumeOf(findings.traffic, arc.worstLoad);
        const auto share = capacities.utilisation(arc.edge, then);
        const auto figure = [&](double load) {
            return share ? percentText(*capacities.utilisation(arc.edge, load))
                         : loadText(load, {});
        };
        FindingRow row{arcName(snapshot, arc),
                       tr("no failure adds to it"),
                       figure(then),
                       {},
                       capacities.attribute.isEmpty() ? then : share.value_or(0),
                       isOverload(share),
                       {},
                       {arc.edge}};
        if (arc.worstFailure) {
            const EdgeRecord& failed = snapshot.data().edge(*arc.worstFailure);
            row.fails = findings.filter.byDirection
                            ? FailureList{*arc.worstFailure}
                            : linkBetween(snapshot.data(), failed.tail, failed.head).edges.list();
            row.detail = tr("without %1; normally %2")
                             .arg(changesText(snapshot, changesFailing(snapshot.data(), row.fails)),
                                  figure(now));
        }
        row.tip = QStringList{row.name, row.detail, tr("Load: %1").arg(loadText(then, share)),
                              routingNote()}
                      .join(u'\n');
        list.rows.push_back(row);
    }
    scaleBars(list.rows, false);
    return list;
}

QString marginText(const Harm& harm) {
    const bool cuts = harm.demandCut > 0;
    const auto value = static_cast<double>(cuts ? harm.demandCut : harm.addedTravel);
    const double margin = kMarginErrors * (cuts ? harm.cutError : harm.addedError);
    return margin > 0 && value > 0 ? tr("± %1% of that").arg(std::ceil(100 * margin / value))
                                   : QString();
}

} // namespace

FindingRows rankingRows(const Findings& findings, std::size_t most) {
    using Subject = RowFilter::Subject;
    const RowFilter& filter = findings.filter;
    if (filter.subject == Subject::Load && findings.loads)
        return loadFindingRows(findings, most);
    const std::optional<Selection> selection = selectFailures(findings, filter, most);
    if (!selection)
        return {};
    const HarmText figures(findings.snapshot, findings.traffic, *selection->scope);
    const TextTable table = rankingTable(figures, selection->list);
    FindingRows list;
    for (std::size_t i = 0; i < selection->list.rows.size(); ++i) {
        const RankedRow& ranked = selection->list.rows[i];
        const auto shown = [&](Harm harm) {
            harm.demandCut = filter.order == RowFilter::Order::Added ? 0 : harm.demandCut;
            return harm;
        };
        const Harm harm = shown(ranked.harm);
        QStringList names{ranked.name};
        if (const auto* edge = std::get_if<EdgeId>(&ranked.elements.front());
            edge && filter.subject == Subject::Links)
            names = linkNameParts(findings.snapshot, *edge,
                                  ranked.elements.size() == 1 &&
                                          findings.snapshot.data().edge(*edge).directed
                                      ? u'→'
                                      : u'–');
        const QString figure = figures.brief(harm);
        const QString was =
            !selection->earlier[i] ? figure : earlierBrief(findings, shown(*selection->earlier[i]));
        list.rows.push_back(
            {names.first(),
             withDots(
                 {was == figure ? QString() : tr("before the edits: %1").arg(was), marginText(harm),
                  filter.order == RowFilter::Order::Stretch ? figures.stretch(harm) : QString(),
                  names.value(1)}),
             figure, tipOf(table.first(), table.at(qsizetype(i) + 1)),
             harm.demandCut > 0 ? figures.cutShare(harm) : figures.addedShare(harm),
             harm.demandCut > 0, ranked.elements, ranked.elements});
    }
    scaleBars(list.rows, true);
    const bool hasCuts = std::ranges::any_of(list.rows, &FindingRow::isAlarm);
    list.caption = withDots(
        {filterText(filter),
         selection->passed > list.rows.size()
             ? tr("%1 of %2").arg(list.rows.size()).arg(grouped(QString::number(selection->passed)))
             : QString(),
         list.rows.empty()      ? tr("nothing to list")
         : figures.hasDemands() ? (hasCuts ? tr("traffic cut off, or else travel added")
                                           : tr("all traffic travels farther by"))
         : hasCuts              ? tr("pairs cut off, or else distance added")
                                : tr("all pairs get farther by")});
    return list;
}

FindingRows suggestionRows(const Findings& findings, std::size_t most) {
    if (!findings.suggestions || !findings.points)
        return {};
    const HarmText figures(findings.snapshot, findings.traffic, *findings.points);
    const AdviceReport report = adviceReportOf(findings, figures);
    const TextTable table = report.table(most);
    const QString notes = report.notes().join(u'\n');
    FindingRows list{tr("No candidate saves anything."), {}};
    for (qsizetype i = 1; i < table.size(); ++i) {
        const LinkSaving& saving = report.advice.savings.at(std::size_t(i - 1));
        const CandidateLink& link = report.candidates.links[saving.candidate];
        if (!saving.savesAnything())
            break;
        const bool reconnects = saving.cutSaved > 0;
        const double share = reconnects
                                 ? static_cast<double>(saving.cutSaved) /
                                       std::max(static_cast<double>(report.harm.demandCut), 1.0)
                                 : report.travelShare(saving);
        list.rows.push_back(
            {table[i][0],
             table[i][1],
             reconnects ? tr("fixes %1").arg(percentText(share)) : u'−' + percentText(share),
             tipOf(table.first(), table[i]) + u'\n' + notes,
             share,
             reconnects,
             {},
             {link.a, link.b}});
    }
    scaleBars(list.rows, true);
    if (!list.rows.empty())
        list.caption =
            list.rows.front().isAlarm
                ? tr("Over every single link failure: the cuts fixed, or else the travel saved")
                : tr("Over every single link failure: the travel saved");
    if (!list.rows.empty() && report.candidates.hasAssumedLength)
        list.caption += ". " + assumedLengthNote();
    return list;
}

} // namespace byway
