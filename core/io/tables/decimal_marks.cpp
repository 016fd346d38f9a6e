#include "core/io/tables/decimal_marks.h"

#include "core/model/coordinates.h"
#include "core/model/length_names.h"
#include "core/model/numbers.h"
#include "core/model/units.h"

namespace byway::io {
namespace {

struct Evidence {
    bool forPoint = false;
    bool forComma = false;
    /// Some number is not written plainly.
    bool isFormatted = false;
    /// This row holds a value that reads both ways, such as 1,250.
    std::optional<qsizetype> unclear;
    /// Nobody writes 18.000 and 950 in one column to mean 18 and 950.
    bool hasWhole = false;
    bool hasPadded = false;

    std::optional<QChar> mark() const {
        return forPoint == forComma ? std::nullopt : std::optional<QChar>(forPoint ? u'.' : u',');
    }
};

Evidence evidenceIn(const ImportContext& context, const Column& column) {
    Evidence evidence;
    for (qsizetype row = 0; row < column.rowLimit(); ++row) {
        evidence.hasWhole |= column.isWhole(row);
        if (!column.has(row) || column.isWhole(row) || (!column.isText(row) && evidence.forPoint))
            continue;
        context.throwIfCancelled();
        const QString whole = column.text(row);
        const QString text = splitUnit(whole).number.toString();
        const auto asPoint = plainNumber(text, u'.');
        const auto asComma = plainNumber(text, u',');
        evidence.forPoint |= asPoint && !asComma;
        evidence.forComma |= asComma && !asPoint;
        evidence.hasPadded |= asPoint && asComma && text.contains(u'.') && text.endsWith(u'0');
        evidence.isFormatted |= (asPoint || asComma) && asPoint != text;
        if (asPoint && asComma && asPoint != asComma && (!evidence.unclear || text.contains(u',')))
            evidence.unclear = row;
    }
    return evidence;
}

void findMarksIn(ImportContext& context, const AttributeTable& table, const QString& prefix,
                 QChar delimiter) {
    GraphData& data = context.data;
    QHash<QString, Evidence> byColumn;
    Evidence whole;
    for (const auto& [name, column] : table) {
        const Evidence& own = byColumn[name] = evidenceIn(context, column);
        whole.forPoint |= own.forPoint;
        // Where commas separate the cells, "1,5" in another column is more likely a list.
        whole.forComma |= own.forComma && delimiter != u',';
    }

    for (const auto& [name, column] : table) {
        const Evidence& own = byColumn[name];
        std::optional<QChar> mark = context.options.decimalMark;
        if (!mark && (own.forPoint || own.forComma))
            mark = own.mark();
        else if (!mark)
            mark = own.unclear ? whole.mark() : u'.';
        if (!mark && own.unclear && !own.forPoint &&
            (delimiter == u';' || (own.hasWhole && own.hasPadded))) {
            const QString text = column.text(*own.unclear);
            mark = text.contains(u',') ? u',' : u'.';
            const QString other = mark == u',' ? "point" : "comma";
            if (prefix.isEmpty() && (isLengthName(name) || isOneOf(name, {context.options.weight})))
                context.warnIfLength(
                    name,
                    tr("%1 on line %2 was read as a decimal. If its mark separates thousands, "
                       "say so with --decimal %3.")
                        .arg(quoted(text),
                             QString::number(data.edges.at(*own.unclear).line.value_or(1)), other));
            else if (!isCoordinateName(name))
                context.report(
                    {tr("%1 in %2 was read as a decimal, but its mark could separate thousands.")
                         .arg(quoted(text), quoted(name)),
                     {ReadChoice::decimalMark(mark == u',' ? u'.' : u',',
                                              tr("It Separates Thousands"))}});
        }
        if (mark && (own.isFormatted || (mark == u',' && own.unclear)))
            data.decimalMarks.insert(prefix + name, *mark);
    }
}

} // namespace

QChar decimalMarkOf(const ImportContext& context, const Column& column, QChar delimiter) {
    const Evidence evidence = evidenceIn(context, column);
    if (const auto mark =
            context.options.decimalMark ? context.options.decimalMark : evidence.mark())
        return *mark;
    const QString unclear = evidence.unclear ? column.text(*evidence.unclear) : QString();
    if (!evidence.forPoint && !unclear.contains(u',') && (unclear.isEmpty() || delimiter != u';'))
        return u'.';
    throw ImportQuestion(
        evidence.forPoint
            ? tr("some numbers have a decimal point, and some a decimal comma")
            : tr("%1 could be a decimal, or have a mark for thousands").arg(quoted(unclear)),
        {},
        {ReadChoice::decimalMark(u'.', tr("Decimal Point")),
         ReadChoice::decimalMark(u',', tr("Decimal Comma"))});
}

void findDecimalMarks(ImportContext& context, QChar delimiter) {
    findMarksIn(context, context.data.edgeAttributes, {}, delimiter);
}

void findVertexDecimalMarks(ImportContext& context, QChar delimiter) {
    findMarksIn(context, context.data.vertexAttributes, kVertexPrefix, delimiter);
}

} // namespace byway::io
