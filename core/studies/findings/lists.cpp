#include "core/studies/findings/lists.h"

#include "core/model/failure_sets.h"
#include "core/report/wording.h"
#include "core/report/writers.h"
#include "core/studies/findings/selection.h"

#include <cmath>

namespace byway {

namespace {

QString withDots(QStringList parts) {
    parts.removeAll(QString());
    return parts.join(" · ");
}

/// A table that says nothing of its list gets its first figure.
ListRow plainListRow(const Snapshot& snapshot, const Table& table, std::size_t row) {
    for (const Table::Column& column : table.columnsIn(Form::Text)) {
        const Value value = column.value(row);
        if (const auto* amount = std::get_if<Amount>(&value))
            return {.figure = shownText(snapshot, value),
                    .share = static_cast<double>(amount->units)};
        if (const auto* real = std::get_if<Real>(&value))
            return {.figure = shownText(snapshot, value), .share = real->value};
    }
    return {};
}

QString marginText(const Harm& harm) {
    const bool cuts = harm.demandCut > 0;
    const auto value = static_cast<double>(cuts ? harm.demandCut : harm.addedTravel);
    const double margin = kMarginErrors * (cuts ? harm.cutError : harm.addedError);
    return margin > 0 && value > 0 ? tr("± %1% of that").arg(std::ceil(100 * margin / value))
                                   : QString();
}

ListRow failureListRow(const Findings& findings, const std::optional<Comparison>& comparison,
                       const HarmFigures& figures, const Table& table, std::size_t row) {
    const Snapshot& snapshot = findings.snapshot();
    const RowFilter::Order order = findings.filter.order;
    const auto shown = [&](Harm harm) {
        harm.demandCut = order == RowFilter::Order::Added ? 0 : harm.demandCut;
        return harm;
    };
    const Harm harm = shown(table.harm(row));
    const Value subject = table.subject(row);
    const ElementSet elements = elementsOf(subject);

    // A street's own name goes on the first line, and its ends on the second.
    QStringList names;
    if (endsOf(snapshot, subject).size() == 2) {
        const EdgeId edge = std::get<EdgeId>(elements.front());
        names = linkNameParts(snapshot, edge,
                              elements.size() == 1 && snapshot.data().edge(edge).directed ? u'→'
                                                                                          : u'–');
    }
    if (const auto* pair = std::get_if<LinkPair>(&subject))
        names = {shownText(snapshot, pair->at(0)),
                 tr("and %1").arg(shownText(snapshot, pair->at(1)))};
    const QString figure = figures.brief(harm, table.isMadeExact(row));
    const auto earlier = comparison ? comparison->earlierHarm(subject) : std::nullopt;
    const QString was = earlier ? comparison->earlierFigures().brief(shown(*earlier)) : figure;
    const Value merged = table.at(row, "segments");
    const auto* segments = std::get_if<Amount>(&merged);
    const Value own = table.at(row, "demand_at_failed");
    const double lost = std::holds_alternative<Amount>(own) ? *std::get<Amount>(own).share : 0;
    return {
        names.value(0),
        withDots({lost > 0 ? tr("own traffic lost: %1 of all").arg(percentText(lost)) : QString(),
                  harm.demandCut == 0 && harm.addedTravel < 0 && lost == 0
                      ? tr("closing it saves travel")
                      : QString(),
                  was == figure ? QString() : tr("before the edits: %1").arg(was),
                  table.isMadeExact(row) ? tr("exact, by the hierarchy") : marginText(harm),
                  order == RowFilter::Order::Stretch
                      ? shownText(snapshot, table.at(row, "worst_stretch"))
                      : QString(),
                  segments && segments->units > 1 ? tr("%1 segments").arg(roughText(*segments))
                                                  : QString(),
                  names.value(1)}),
        figure,
        harm.demandCut > 0 ? figures.cutShare(harm) : figures.addedShare(harm),
        harm.demandCut > 0,
        harm.demandCut > 0,
        std::holds_alternative<Change>(subject) ? std::vector{std::get<Change>(subject)}
                                                : changesFailing(snapshot.data(), elements)};
}

} // namespace

ListRows listRowsOf(const Snapshot& snapshot, const Table& table) {
    const TextTable cells = shownTable(snapshot, table);
    ListRows list{table.caption, {}};
    for (qsizetype line = 1; const std::size_t row : table.rows) {
        ListRow& listed = list.rows.emplace_back(
            table.listRow ? table.listRow(row) : plainListRow(snapshot, table, row));
        QStringList tip{cells[line][0]};
        for (qsizetype i = 1; i < cells[0].size(); ++i)
            if (!cells[line][i].isEmpty())
                tip << cells[0][i] + ": " + cells[line][i];
        listed.name = listed.name.isEmpty() ? cells[line][0] : listed.name;
        listed.tip = (tip << listed.tip).join(u'\n').trimmed();
        listed.shows = table.elementsAt(row);
        ++line;
    }
    std::array<double, 2> longest{};
    const auto longestFor = [&](const ListRow& row) -> double& {
        return longest.at(row.isOfCuts ? 1 : 0);
    };
    for (const ListRow& row : list.rows)
        longestFor(row) = std::max(longestFor(row), row.share);
    for (ListRow& row : list.rows)
        row.share = row.share > 0 ? row.share / longestFor(row) : 0;
    return list;
}

ElementSet openingFailure(const Findings& findings, const QList<Sentence>& headlines) {
    for (const Sentence& line : headlines)
        if (!line.failure.empty())
            return line.failure;
    std::optional<Selection> links = selectRows(findings, {}, {});
    if (!links || links->table().rows.empty())
        return {};
    const std::size_t first = links->table().rows.front();
    const Harm harm = links->table().harm(first);
    return harm.worst && harm.severity() >= Harm().severity()
               ? elementsOf(links->table().subject(first))
               : ElementSet();
}

ListRows selectedRows(const Findings& findings, const std::optional<Comparison>& comparison,
                      std::size_t most) {
    std::optional<Selection> selection = selectRows(findings, findings.filter, comparison);
    if (!selection)
        return {};
    // A comparison is with the intact network's earlier ranking.
    const std::optional<Comparison> none;
    Table& table = selection->table();
    const HarmFigures& figures = selection->result->figures;
    table.keepFirst(most);
    if (table.harm)
        table.listRow = [&](std::size_t row) {
            return failureListRow(findings,
                                  selection->result == findings.ranking() ? comparison : none,
                                  figures, table, row);
        };
    ListRows list = listRowsOf(findings.snapshot(), table);
    const bool hasCuts = std::ranges::any_of(list.rows, &ListRow::isAlarm);
    // An impact's own figure stands above its list, and says how it was routed.
    list.caption = withDots(
        {selection->result == findings.impact() ? QString()
                                                : findings.routingOf(*selection->result),
         selection->limits,
         table.harm && selection->result->answeredBy == Method::Hierarchy ? tr("by the hierarchy")
                                                                          : QString(),
         selection->passed > list.rows.size()
             ? tr("%1 of %2").arg(list.rows.size()).arg(grouped(QString::number(selection->passed)))
             : QString(),
         list.rows.empty()    ? tr("nothing to list")
         : !table.harm        ? table.caption
         : figures.hasDemands ? (hasCuts              ? tr("traffic cut off, or else travel added")
                                 : figures.congestion ? tr("change in all travel time")
                                                      : tr("all traffic travels farther by"))
         : hasCuts            ? tr("pairs cut off, or else distance added")
                              : tr("all pairs get farther by")});
    return list;
}

} // namespace byway
