#include "core/io/tables/other_rows.h"

#include "core/io/reader/row_selection.h"
#include "core/model/length_names.h"
#include "core/model/numbers.h"
#include "core/model/units.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

std::optional<QString> unitInCell(QStringView cell) {
    const bool isBracketed = cell.size() > 2 && (cell.startsWith(u'(') || cell.startsWith(u'['));
    const QStringView word = isBracketed ? cell.mid(1).chopped(1) : cell;
    return unitNamed(word) ? unitNamed(word) : flowUnitNamed(word);
}

bool isUnitsRow(const Row& row, const Columns& columns) {
    const auto isNoName = [](QStringView cell) {
        return meansMissing(cell) ||
               isOneOf(cell, {u"unit", u"units", u"[-]", u"(-)", u"id", u"name", u"text",
                              u"varchar", u"int32", u"int64"});
    };
    const QStringList cells = row.cells();
    return std::ranges::none_of(
               cells, [](const QString& cell) { return looksNumeric(splitUnit(cell).number); }) &&
           ((isNoName(row[columns.source]) && isNoName(row[columns.target])) ||
            std::ranges::any_of(firstIds<int>(columns.names.size()), [&](int i) {
                return columns.isAttribute(i) && isLengthName(columns.names[i]) &&
                       unitInCell(row[i]);
            }));
}

bool isTotalRow(const Row& row, const Columns& columns, bool isLast, const KnowsName& knows) {
    static const QRegularExpression word(
        R"(^((grand |sub-? ?)?total(s|e)?|sum|summe|somme|(ins)?gesamt(summe)?|average|mean|count|all|max|min)\b|\btotal:?$)",
        QRegularExpression::CaseInsensitiveOption);
    if (knows &&
        std::ranges::any_of(std::array{row[columns.source], row[columns.target]},
                            [&](QStringView name) { return isTotalLabel(name) && !knows(name); }))
        return true;
    if (knows && knows(row[columns.source]))
        return false;
    const bool lacksSource = meansMissing(row[columns.source]);
    const bool lacksTarget = meansMissing(row[columns.target]);
    if (!lacksSource && !lacksTarget && (!isLast || row.width() >= columns.names.size()))
        return false;
    // Sums under their columns often have no word beside them.
    static const QRegularExpression footnote(R"(^\(\d+ rows?\)$|^\p{L}+: |(\S+ ){4})");
    const QStringList filled = row.cells().filter(QRegularExpression("."));
    return (isLast && row[columns.source].isEmpty() && row[columns.target].isEmpty() &&
            std::ranges::all_of(filled, looksNumeric)) ||
           (isLast && filled.size() == 1 && filled.first().contains(footnote)) ||
           std::ranges::any_of(filled, [](const QString& cell) { return cell.contains(word); });
}

} // namespace

bool isTotalLabel(QStringView cell) {
    static const QRegularExpression label(
        R"(^((grand |sub-? ?)?total(s|e)?|sum|summe|somme|(ins)?gesamt(summe)?|\S+ total|all \w+):?$)",
        QRegularExpression::CaseInsensitiveOption);
    return !cell.isEmpty() && !cell.back().isDigit() && cell.toString().contains(label);
}

void selectRows(ImportContext& context, const QStringList& names, QList<Row>& rows) {
    const std::vector<qsizetype> leftOut =
        rowsLeftOut(context, names, rows.size(), [&](qsizetype row, qsizetype column) {
            return rows.at(row)[column].toString();
        });
    if (leftOut.empty())
        return;
    QList<Row> kept;
    for (qsizetype row = 0; row < rows.size(); ++row)
        if (!std::ranges::binary_search(leftOut, row))
            kept << rows.at(row);
    context.note(
        tr("Rows left out of a table beside the graph, as asked: %1.").arg(leftOut.size()));
    rows = kept;
}

std::optional<Periods> periodsIn(const QStringList& names, const QList<Row>& rows) {
    constexpr qsizetype kMostListed = 24;
    for (qsizetype i = 0; i < names.size(); ++i) {
        Periods periods{names[i]};
        for (const Row& row : namesPeriod(names[i]) ? rows : QList<Row>())
            if (periods.values.size() < kMostListed && !row[i].isEmpty() &&
                !periods.values.contains(row[i]))
                periods.values << row[i].toString();
        if (periods.values.size() > 1)
            return periods;
    }
    return std::nullopt;
}

QMap<QString, QString> takeOtherRows(ImportContext& context, QList<Row>& rows,
                                     const Columns& columns, const KnowsName& knows) {
    QMap<QString, QString> units;
    if (!context.options.allows(Guess::Rows))
        return units;
    if (rows.size() > 1 && isUnitsRow(rows.first(), columns) &&
        !(knows && knows(rows.first()[columns.source]))) {
        for (qsizetype i = 0; i < columns.names.size(); ++i)
            if (const auto unit = unitInCell(rows.first()[i]); unit && columns.isAttribute(i))
                units.insert(columns.names[i], *unit);
        context.note(tr("Line %1 holds units, and was passed over.").arg(rows.takeFirst().line));
    }
    // Files that were joined end to end repeat their header.
    const qsizetype headers = rows.removeIf([&](const Row& row) {
        return row[columns.source] == columns.names.value(columns.source) &&
               row.cells() == columns.names;
    });
    if (headers > 0)
        context.note(tr("Repeated headers passed over: %1.").arg(headers));
    std::optional<int> firstTotal;
    const qsizetype before = rows.size();
    while (rows.size() > 1 && isTotalRow(rows.last(), columns, true, knows))
        firstTotal = rows.takeLast().line;
    rows.removeIf([&](const Row& row) {
        const bool isTotal = isTotalRow(row, columns, false, knows);
        firstTotal = isTotal ? std::min(row.line, firstTotal.value_or(row.line)) : firstTotal;
        return isTotal;
    });
    const qsizetype totals = before - rows.size();
    if (firstTotal)
        context.note(tr("Rows of totals or notes passed over: %1, the first on line %2.")
                         .arg(totals)
                         .arg(*firstTotal));
    if (!knows && rows.size() > 1 &&
        isOneOf(rows.last()[columns.source], {u"total", u"totals", u"sum"}))
        context.warn(tr("Line %1 looks like a total, but has both ends, so it was read as an edge.")
                         .arg(rows.last().line));
    return units;
}

void warnOfCommentedRows(ImportContext& context, const Table& table, const Columns& columns) {
    for (const auto& [line, text] : table.comments) {
        const QStringList cells = table.delimiter == u' ' ? text.toString().simplified().split(u' ')
                                                          : text.toString().split(table.delimiter);
        const auto isVertex = [&](qsizetype column) {
            return context.findVertex(QStringView(cells.at(column)).trimmed()).has_value();
        };
        if (cells.size() != columns.names.size())
            continue;
        const bool hasNumber = std::ranges::any_of(cells.mid(2), looksNumeric);
        if ((isVertex(columns.source) && isVertex(columns.target)) ||
            (hasNumber && (isVertex(columns.source) || isVertex(columns.target))))
            return context.warn(
                tr("Line %1 is a comment, and was not read, though it looks like an edge: %2.")
                    .arg(QString::number(line), quoted(text)));
    }
    for (const EdgeRecord& edge : std::as_const(context.data.edges))
        if (const QStringView id = context.data.ids.textView(index(edge.tail));
            ((id.startsWith(u'#') || id.startsWith(u'%')) && context.findVertex(id.mid(1))) ||
            ((id.startsWith(u"//") || id.startsWith(u"--")) &&
             context.findVertex(id.mid(2).trimmed())))
            return context.warn(
                tr("Line %1 looks commented out, but was read as an edge from a vertex named %2.")
                    .arg(QString::number(edge.line.value_or(1)), quoted(id)));
}

void checkMissingEnds(ImportContext& context) {
    const GraphData& data = context.data;
    const auto isMissing = [&](VertexId vertex) {
        const QStringView id = data.ids.textView(index(vertex));
        return !id.isEmpty() && id.size() <= 6 && meansMissing(id);
    };
    const auto vertices = data.vertexIds();
    const auto found = std::ranges::find_if(vertices, isMissing);
    if (found == vertices.end())
        return;
    const QString id = data.id(*found);
    // Among names, NA may be North America.
    if (isOneOf(id, {u"null", u"\\N", u"#n/a", u"<na>"}) || data.ids.texts().size() == 1)
        throw ImportQuestion(
            tr("an edge ends at %1, which usually means that the end is missing").arg(quoted(id)),
            std::ranges::find_if(
                data.edges,
                [&](const EdgeRecord& edge) { return edge.tail == *found || edge.head == *found; })
                ->line,
            {ReadChoice::without(Guess::Ids, tr("It Is a Vertex"))});
    context.warn(
        tr("%1 was read as a vertex, though it may mean that an end is missing.").arg(quoted(id)));
}

} // namespace byway::io
