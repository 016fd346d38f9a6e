#include "core/io/tables/other_rows.h"

#include "core/model/length_names.h"
#include "core/model/numbers.h"
#include "core/model/units.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

std::optional<QString> unitInCell(QStringView cell) {
    const bool isBracketed = cell.size() > 2 && (cell.startsWith(u'(') || cell.startsWith(u'['));
    return unitNamed(isBracketed ? cell.mid(1).chopped(1) : cell);
}

bool isUnitsRow(const Row& row, const Columns& columns) {
    const auto isNoName = [](QStringView cell) {
        return meansMissing(cell) ||
               isOneOf(cell, {u"unit", u"units", u"[-]", u"(-)", u"id", u"name", u"text"});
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

bool isTotalRow(const Row& row, const Columns& columns, bool isLast) {
    static const QRegularExpression word(
        R"(^((grand |sub-? ?)?total(s|e)?|sum|summe|somme|gesamt(summe)?|average|mean|count)\b|\btotal:?$)",
        QRegularExpression::CaseInsensitiveOption);
    const bool lacksSource = meansMissing(row[columns.source]);
    const bool lacksTarget = meansMissing(row[columns.target]);
    if (!lacksSource && !lacksTarget && !(isLast && row.width() < columns.names.size()))
        return false;
    // A sum under a column often has no word beside it.
    return (isLast && row[columns.source].isEmpty() && row[columns.target].isEmpty() &&
            row.cells().filter(QRegularExpression(".")).size() == 1) ||
           std::ranges::any_of(row.cells(),
                               [](const QString& cell) { return cell.contains(word); });
}

} // namespace

void takeOtherRows(ImportContext& context, Table& table, const Columns& columns) {
    QList<Row>& rows = table.rows;
    if (rows.size() > 1 && isUnitsRow(rows.first(), columns)) {
        for (qsizetype i = 0; i < columns.names.size(); ++i)
            if (const auto unit = unitInCell(rows.first()[i]); unit && columns.isAttribute(i))
                context.data.units.insert(columns.names[i], *unit);
        context.note(tr("Line %1 holds units, and is no edge.").arg(rows.takeFirst().line));
    }
    const int lastLine = rows.size() > 1 ? rows.last().line : 0;
    std::optional<int> firstTotal;
    const qsizetype totals = rows.removeIf([&](const Row& row) {
        const bool isTotal = isTotalRow(row, columns, row.line == lastLine);
        firstTotal = isTotal && !firstTotal ? row.line : firstTotal;
        return isTotal;
    });
    if (firstTotal)
        context.note(tr("Rows of totals passed over: %1, the first on line %2.")
                         .arg(totals)
                         .arg(*firstTotal));
    if (rows.size() > 1 && isOneOf(rows.last()[columns.source], {u"total", u"totals", u"sum"}))
        context.warn(tr("Line %1 looks like a total, but has both ends, so it was read as an edge.")
                         .arg(lastLine));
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
            (id.startsWith(u'#') || id.startsWith(u'%')) && context.findVertex(id.mid(1)))
            return context.warn(
                tr("Line %1 looks commented out, but was read as an edge from a vertex named %2.")
                    .arg(QString::number(edge.line.value_or(1)), quoted(id)));
}

QStringView withoutZeroFraction(QStringView id) {
    return id.endsWith(u".0") && toCount(id.mid(id.startsWith(u'-') ? 1 : 0)) ? id.chopped(2) : id;
}

bool hasFloatIds(const Table& table, const Columns& columns) {
    bool hasPlain = false;
    bool hasFloat = false;
    for (const Row& row : table.rows) {
        for (const QStringView id : {row[columns.source], row[columns.target]}) {
            if (withoutZeroFraction(id).contains(u'.') && toDecimal(id))
                return false;
            (withoutZeroFraction(id).size() < id.size() ? hasFloat : hasPlain) = true;
        }
    }
    return hasPlain && hasFloat;
}

} // namespace byway::io
