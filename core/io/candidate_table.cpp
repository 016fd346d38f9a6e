#include "core/io/candidate_table.h"

#include "core/io/conventions/direction_words.h"
#include "core/io/reader/end_names.h"
#include "core/io/side_tables/side_tables.h"
#include "core/io/tables/decimal_marks.h"
#include "core/io/tables/other_rows.h"
#include "core/model/amounts.h"
#include "core/model/length_names.h"
#include "core/model/missing_coordinates.h"
#include "core/model/text.h"
#include "core/model/units.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

/// Takes the column that is named as the graph's own length is, or else the one that is most
/// plainly a length.
std::optional<QString> candidateLengthName(const QStringList& names, const GraphData& graph) {
    // What a new link costs is more likely the price of building it.
    const auto rank = [](const QString& name) {
        return std::pair(wordsOfName(name).contains("cost"), lengthRank(name));
    };
    std::optional<QString> best;
    for (const QString& name : names) {
        if (isOneOf(name, {graph.length.name()}))
            return name;
        if (lengthRank(name) && (!best || rank(name) < rank(*best)))
            best = name;
    }
    return graph.length.kind == LengthChoice::Kind::Hops ? std::nullopt : best;
}

QString cellName(const ImportContext& context, const QString& column, qsizetype row) {
    return tr("%1 on line %2")
        .arg(quoted(column), QString::number(*context.data.edges.at(row).line));
}

void setCandidateLengths(ImportContext& context, const GraphData& graph, QChar delimiter,
                         std::span<ProposedLink> links) {
    const QStringList names = context.data.edgeAttributes.names();
    const auto name = candidateLengthName(names, graph);
    if (!name) {
        if (!names.isEmpty())
            context.warn(tr("No column was taken for the length: %1.").arg(names.join(", ")));
        return;
    }
    for (const QString& other : names)
        if (other != *name && lengthRank(other))
            context.warn(
                tr("The lengths are from %1. %2 was not used, and does not affect the order.")
                    .arg(quoted(*name), quoted(other)));
    const Column& column = context.data.edgeAttributes[*name];
    Amounts lengths =
        readAmounts(column, std::ssize(links), decimalMarkOf(context, column, delimiter),
                    context.data.units.value(*name, unitInName(*name)),
                    [&](qsizetype row) { return cellName(context, *name, row); });
    const QString& unit = lengths.unit;
    const auto ratio =
        unit.isEmpty() || graph.lengthUnit().isEmpty() ? 1 : unitRatio(unit, graph.lengthUnit());
    if (!ratio)
        throw InputError(tr("%1 is in %2, but the network's lengths are in %3")
                             .arg(quoted(*name), unit, graph.lengthUnit()));
    for (qsizetype row = 0; ProposedLink & link : links) {
        lengths.multiply(row, *ratio);
        link.length = lengths.values[row++];
    }
}

/// Takes the column out, so that it is not the length as well.
void setCandidateCosts(ImportContext& context, const CostColumn& cost, QChar delimiter,
                       std::span<ProposedLink> links) {
    static const QRegularExpression usual("cost|price|capex",
                                          QRegularExpression::CaseInsensitiveOption);
    const QStringList names = context.data.edgeAttributes.names();
    const QString name = !cost.name.isEmpty() ? attributeNamed(names, cost.name)
                         : cost.isGuessed     ? names.filter(usual).value(0)
                                              : QString();
    if (name.isEmpty())
        return;
    const Column column = context.data.edgeAttributes.take(name);
    const auto describe = [&](qsizetype row) { return cellName(context, name, row); };
    const Amounts costs = readAmounts(column, std::ssize(links),
                                      decimalMarkOf(context, column, delimiter), {}, describe);
    for (qsizetype row = 0; ProposedLink & link : links) {
        link.cost = costs.values[row];
        if (!link.cost)
            throw InputError(tr("%1 is missing").arg(describe(row)));
        ++row;
    }
    if (cost.name.isEmpty())
        context.note(tr("The costs are from %1.").arg(quoted(name)));
}

void setCandidateDirections(ImportContext& context, std::span<ProposedLink> links) {
    for (const auto& [convention, name] : directionColumns(context)) {
        const auto ways = readWays(context, name, convention);
        for (qsizetype row = 0; ways && row < ways->size(); ++row) {
            if (ways->at(row) == Way::Closed)
                throw InputError(tr("%1 says that this link leads neither way").arg(quoted(name)),
                                 context.data.edges.at(row).line);
            links[row].isTwoWay = ways->at(row) == Way::Both || ways->at(row) == Way::AsAssumed;
            if (ways->at(row) == Way::Backward)
                std::swap(links[row].a, links[row].b);
        }
        if (ways)
            return;
    }
}

/// Leaves only the links in `table`. The graph's own names tell a header from a link.
Columns takeCandidateHeader(ImportContext& context, Table& table, const Snapshot& snapshot) {
    constexpr qsizetype kRowsSearched = 10;
    const QStringList first = table.rows.isEmpty() ? QStringList() : table.rows.first().cells();
    const EndColumns ends = findEnds(first).value_or(EndColumns{});
    const auto isVertex = [&](qsizetype column) {
        return snapshot.names().find(first.value(column)).has_value();
    };
    // A header of a, b and length is still one in a graph that has the vertices a and b.
    if ((isVertex(ends.source) || isVertex(ends.target)) &&
        std::ranges::none_of(first.mid(2), isLengthName))
        return {.names = {{}, {}, snapshot.data().length.name()}};
    if (std::ranges::none_of(table.rows.mid(0, kRowsSearched),
                             [](const Row& row) { return namesBothEnds(row.cells()); })) {
        table.rows = table.rows.mid(1);
        return {.names = first};
    }
    Columns columns = findColumns(context, table, false);
    context.data.units = takeOtherRows(context, table.rows, columns, [&](QStringView name) {
        return snapshot.names().find(name.toString()).has_value();
    });
    return columns;
}

std::vector<ProposedLink> candidatesIn(ImportContext& context, const QString& path,
                                       const Snapshot& snapshot, const CostColumn& cost) {
    Table table = readSideFile(context, path, [](const QString&) { return true; }).table(context);
    const Columns columns = takeCandidateHeader(context, table, snapshot);
    const QStringList& names = columns.names;

    std::vector<ProposedLink> links;
    for (const Row& row : std::as_const(table.rows)) {
        row.checkWidth(names.size());
        try {
            links.push_back({snapshot.names().vertex(row[columns.source].toString()),
                             snapshot.names().vertex(row[columns.target].toString())});
        } catch (const InputError& error) {
            throw InputError(error.cause(), row.line);
        }
        const VertexId tail = context.vertex(row[columns.source], row.line);
        const EdgeId edge =
            context.addEdge(tail, context.vertex(row[columns.target], row.line), false, row.line);
        for (qsizetype i = 0; i < row.width(); ++i)
            if (i != columns.source && i != columns.target)
                context.set(edge, names[i], row[i], row.line);
    }
    if (links.empty())
        throw InputError(tr("there is no candidate; expected rows with two ends and a length"));
    setCandidateCosts(context, cost, table.delimiter, links);
    setCandidateLengths(context, snapshot.data(), table.delimiter, links);
    setCandidateDirections(context, links);
    return links;
}

} // namespace

std::vector<ProposedLink> readCandidates(const QString& path, const Snapshot& snapshot,
                                         const ReadOptions& options, QStringList& warnings,
                                         const CostColumn& cost) {
    return withFileName(path, [&] {
        ImportContext context(SourceFiles({}, {}, std::nullopt, {}, {}),
                              {.decimalMark = options.decimalMark});
        std::vector<ProposedLink> links = candidatesIn(context, path, snapshot, cost);
        warnings << context.messages.allWarnings() << context.messages.notes;
        return links;
    });
}

Candidates chooseCandidates(const Snapshot& snapshot, const CandidateChoice& choice,
                            QStringList& warnings, const Control& control) {
    const Quantity given = splitUnit(choice.length);
    const QString length =
        given.unit == snapshot.data().lengthUnit() ? given.number.toString() : choice.length;
    if (const auto problem = length.isEmpty() ? std::nullopt : lengthProblem(length))
        throw InputError(*problem);
    const std::vector<ProposedLink> proposed =
        choice.table.isEmpty()
            ? nearPairs(snapshot, choice.near, control)
            : readCandidates(choice.table, snapshot, choice.reading, warnings, choice.cost);
    Candidates candidates = withLengths(snapshot, proposed, toDecimal(length));
    if (choice.table.isEmpty())
        candidates.notes.prepend(
            tr("The candidates are the %1 nearest pairs that no edge joins.").arg(proposed.size()));
    const GraphData& data = snapshot.data();
    if (const auto unknown = knownCoordinates(data).points.count(std::nullopt);
        choice.table.isEmpty() && unknown > 0 && unknown < data.vertices.size())
        candidates.notes
            << tr("Vertices whose place is not known, and from which no length is estimated: %1.")
                   .arg(unknown);
    return candidates;
}

} // namespace byway::io
