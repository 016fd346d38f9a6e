#include "core/io/demands/demand_formats.h"
#include "core/io/reader/end_names.h"
#include "core/io/reader/row_selection.h"
#include "core/io/tables/other_rows.h"
#include "core/model/amounts.h"
#include "core/model/length_names.h"
#include "core/model/numbers.h"
#include "core/model/units.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

/// A title or a note may come before the header.
constexpr qsizetype kRowsSearchedForHeader = 10;

bool isAmount(QStringView cell) {
    return looksNumeric(splitUnit(cell).number);
}

bool isTotal(QStringView name, DemandCollector& demands) {
    return isTotalLabel(name) && !demands.knows(name);
}

/// Returns nothing if no column has numbers, so that each row counts 1.
std::optional<qsizetype> chooseVolumeColumn(ImportContext& context, const QStringList& names,
                                            EndColumns ends, const QList<Row>& rows) {
    if (!context.options.volume.isEmpty())
        return names.indexOf(attributeNamed(names, context.options.volume));
    QList<qsizetype> numeric;
    QList<qsizetype> named;
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QStringList words = wordsOfName(names[i]);
        if (i == ends.source || i == ends.target || words.contains("id"))
            continue;
        if (std::ranges::any_of(words, [](const QString& word) {
                return isOneOf(word,
                               {u"volume", u"vol", u"demand", u"trips", u"flow", u"traffic",
                                u"count", u"bw", u"bandwidth", u"mbps", u"gbps", u"passengers"});
            }))
            named << i;
        if (!lengthRank(names[i]) || isOneOf(names[i], {u"weight", u"value"}) || names.size() == 3)
            if (std::ranges::any_of(rows.mid(0, 100),
                                    [&](const Row& row) { return isAmount(row[i]); }))
                numeric << i;
    }
    const QList<qsizetype>& likely = named.isEmpty() ? numeric : named;
    if (likely.size() == 1 && names.size() > 3)
        (context.*
         (named.isEmpty() || numeric.size() > 1 ? &ImportContext::warn : &ImportContext::note))(
            tr("The volumes were taken from %1; --volume chooses another column.")
                .arg(quoted(names[likely.first()])));
    if (likely.size() == 1 || names.size() == 2)
        return likely.isEmpty() ? std::nullopt : std::optional(likely.first());
    QList<ReadChoice> choices;
    for (qsizetype i = 0; i < names.size() && choices.size() < 8; ++i)
        if (likely.contains(i) || (likely.isEmpty() && i != ends.source && i != ends.target))
            choices << ReadChoice::setting(names[i], flagWith("--volume", names[i]),
                                           &ReadOptions::volume, names[i]);
    throw ImportQuestion(tr("it is not clear which column holds the volumes"), {}, choices);
}

/// A list by mode or purpose may give their sum as one more of them.
void reportTotals(ImportContext& context, const QStringList& names, EndColumns ends,
                  const QList<Row>& rows) {
    for (qsizetype i = 0; i < names.size(); ++i) {
        const auto isSum = [i](const Row& row) { return isOneOf(row[i], {u"all", u"total"}); };
        const auto sum = std::ranges::find_if(rows, isSum);
        if (i != ends.source && i != ends.target && !namesPeriod(names[i]) && sum != rows.end() &&
            !std::ranges::all_of(rows, isSum))
            context.report({.text = tr("Demands whose %1 is %2 may be the sum of the others, but "
                                       "were added to them.")
                                        .arg(quoted(names[i]), quoted((*sum)[i])),
                            .mends = {ReadChoice::adding(tr("Leave Them Out"), "--drop-where",
                                                         &ReadOptions::dropWhere,
                                                         {{names[i], (*sum)[i].toString()}})},
                            .isSerious = true});
    }
}

void readList(ImportContext& context, const QStringList& names, EndColumns ends, QList<Row> rows,
              DemandCollector& demands) {
    if (names.value(ends.source).contains("zone", Qt::CaseInsensitive))
        demands.useZones();
    const auto units = takeOtherRows(context, rows, {names, ends.source, ends.target},
                                     [&](QStringView name) { return demands.knows(name); });
    selectRows(context, names, rows);
    const std::optional<qsizetype> volume = chooseVolumeColumn(context, names, ends, rows);
    if (volume)
        demands.unit = units.value(names[*volume], flowUnitInName(names[*volume]));
    else
        context.warn(tr("The demands have no volumes, so each row counts 1."));
    static const QRegularExpression multiple("thousand|million|\\b1?,?000s?\\b",
                                             QRegularExpression::CaseInsensitiveOption);
    if (volume && names[*volume].contains(multiple))
        context.warn(tr("The volumes under %1 were taken as they stand, and not multiplied.")
                         .arg(quoted(names[*volume])));
    if (const auto periods = periodsIn(names, rows);
        periods && periods->column != names.value(volume.value_or(ends.source)))
        context.report(
            {.text = tr("The demands are for several periods, by %1, and all were added up.")
                         .arg(quoted(periods->column)),
             .mends = periodChoices(periods->column, periods->values),
             .isSerious = true,
             .needsChoice = true});
    reportTotals(context, names, ends, rows);
    for (const Row& row : std::as_const(rows)) {
        row.checkWidth(names.size());
        if (!isTotal(row[ends.source], demands) || !row[ends.target].isEmpty())
            demands.add(row[ends.source], row[ends.target], volume ? row[*volume] : u"1", row.line);
    }
}

/// Returns the destinations, if `header` lists them: with a corner before them, or as R writes it,
/// with none.
std::optional<QStringList> matrixHeader(const Row& header, const QList<Row>& rows,
                                        DemandCollector& demands) {
    if (rows.isEmpty())
        return std::nullopt;
    const bool lacksCorner = header.width() + 1 == usualWidth(rows) && !header[0].isEmpty();
    if (!lacksCorner && demands.knows(header[0]))
        return std::nullopt;
    const QStringList names = header.cells().mid(0, header.width()).mid(lacksCorner ? 0 : 1);
    // A matrix has the same names along the top as down the side, whether or not the graph knows
    // them.
    const auto alike = std::ranges::count_if(names, [&](const QString& name) {
        return demands.knows(name) ||
               std::ranges::any_of(rows, [&](const Row& row) { return row[0] == name; });
    });
    const bool isList =
        names.size() == 2 && !header[0].isEmpty() && isAmount(names[1]) && !demands.knows(names[1]);
    return 2 * alike > names.size() && !isList ? std::optional(names) : std::nullopt;
}

void readMatrix(const QStringList& destinations, const QList<Row>& rows, DemandCollector& demands) {
    for (const Row& row : rows) {
        if (row.width() > destinations.size() + 1)
            throw InputError(tr("this row has more values than there are destinations"), row.line);
        for (qsizetype i = 0; i + 1 < row.width() && !isTotal(row[0], demands); ++i)
            if (!row[i + 1].isEmpty() && row[i + 1] != u"-" && !isTotal(destinations[i], demands))
                demands.add(row[0], destinations[i], row[i + 1], row.line);
    }
}

} // namespace

void readDemandTable(ImportContext& context, const Table& table, DemandCollector& demands) {
    demands.delimiter = table.delimiter;
    const QList<Row>& rows = table.rows;
    for (qsizetype top = 0; top < std::min(rows.size(), kRowsSearchedForHeader); ++top) {
        const QStringList names = rows[top].cells().mid(0, rows[top].width());
        const QList<Row> body = rows.mid(top + 1);
        if (const auto ends = findEnds(names);
            ends && !(demands.knows(names[ends->source]) && demands.knows(names[ends->target])))
            return readList(context, names, *ends, body, demands);
        const auto namesEnds = [](const Row& row) {
            return namesBothEnds(row.cells()) && std::ranges::none_of(row.cells(), isAmount);
        };
        if (names.size() < 2 ||
            (!demands.knows(names[0]) && !demands.knows(names[1]) &&
             std::ranges::any_of(body.mid(0, kRowsSearchedForHeader - top - 1), namesEnds)))
            continue;
        if (const auto destinations = matrixHeader(rows[top], body, demands)) {
            if (destinations->size() == 2 && names.size() == 3 && isAmount(names[0]))
                context.warn(
                    tr("The demands were read as a matrix. If they are a list, give it a header."));
            return readMatrix(*destinations, body, demands);
        }
        if (names.size() > 3)
            break;
        const bool isHeader =
            !demands.knows(names[0]) && !demands.knows(names[1]) && !isAmount(names.last());
        return readList(
            context,
            isHeader ? names : QStringList{"origin", "destination", "volume"}.mid(0, names.size()),
            {}, isHeader ? body : rows.mid(top), demands);
    }
    throw InputError(tr("expected columns for origin, destination and volume, or a matrix with the "
                        "names of the vertices along the top and down the side"),
                     rows.value(0).line == 0 ? 1 : rows.first().line);
}

} // namespace byway::io
