#include "core/io/tables/numbers.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

/// `cell` as a plain number, if it is one where `mark` is the decimal mark.
std::optional<QString> readWith(const QString& cell, QChar mark) {
    static const QRegularExpression point(
        R"(\A[-+]?([1-9]\d{0,2}([,'’ \x{a0}\x{202f}]\d{3})+|\d*)(\.\d*)?([eE][-+]?\d+)?\z)");
    static const QRegularExpression comma(
        R"(\A[-+]?([1-9]\d{0,2}([.'’ \x{a0}\x{202f}]\d{3})+|\d*)(,\d*)?([eE][-+]?\d+)?\z)");
    if (cell.isEmpty() || !(mark == u'.' ? point : comma).match(cell).hasMatch())
        return std::nullopt;
    QString plain = cell;
    plain.removeIf(
        [&](QChar c) { return c != mark && !c.isLetterOrNumber() && c != u'-' && c != u'+'; });
    plain.replace(mark, u'.');
    return toDecimal(plain) ? std::optional(plain) : std::nullopt;
}

bool isPlainWhole(const QString& cell) {
    return std::ranges::all_of(cell, [](QChar c) { return c >= u'0' && c <= u'9'; });
}

struct Evidence {
    bool forPoint = false;
    bool forComma = false;
    /// The first cell that reads both ways, such as 1,250, and its line.
    std::optional<std::pair<QString, int>> unclear;
};

Evidence weighEvidence(const QList<Row>& rows, const std::function<bool(qsizetype)>& isValue) {
    Evidence evidence;
    for (const Row& row : rows) {
        for (qsizetype i = 0; i < row.cells.size(); ++i) {
            const QString& cell = row.cells[i];
            const bool mayTell = cell.contains(u',') || (cell.contains(u'.') && !evidence.forPoint);
            if (!isValue(i) || !mayTell)
                continue;
            const bool asPoint = readWith(cell, u'.').has_value();
            const bool asComma = readWith(cell, u',').has_value();
            evidence.forPoint |= asPoint && !asComma;
            evidence.forComma |= asComma && !asPoint;
            if (asPoint && asComma && (!evidence.unclear || cell.contains(u',')))
                evidence.unclear = {cell, row.line};
        }
    }
    return evidence;
}

std::optional<QChar> decimalMark(ImportContext& context, const Evidence& evidence,
                                 QChar delimiter) {
    if (evidence.forPoint != evidence.forComma)
        return evidence.forPoint ? u'.' : u',';
    if (evidence.forPoint)
        return std::nullopt;
    if (!evidence.unclear)
        return u'.';
    const auto& [cell, line] = *evidence.unclear;
    const QChar mark = cell.contains(u',') ? u',' : u'.';
    if (delimiter != u';')
        return mark == u'.' ? std::optional(mark) : std::nullopt;
    context.warn(tr("%1 on line %2 was read as a decimal. If its mark separates thousands, say so "
                    "with --decimal %3.")
                     .arg(quoted(cell), QString::number(line), mark == u',' ? "point" : "comma"));
    return mark;
}

} // namespace

bool looksNumeric(QStringView cell) {
    return toDecimal(cell) || readWith(cell.toString(), u',') || readWith(cell.toString(), u'.');
}

void settleNumbers(ImportContext& context, QList<Row>& rows, QChar delimiter,
                   const std::function<bool(qsizetype)>& isValue) {
    const auto mark = context.options.decimalMark
                          ? context.options.decimalMark
                          : decimalMark(context, weighEvidence(rows, isValue), delimiter);
    if (!mark)
        return;
    bool changed = false;
    for (Row& row : rows) {
        context.throwIfCancelled();
        for (qsizetype i = 0; i < row.cells.size(); ++i) {
            QString& cell = row.cells[i];
            if (!isValue(i) || isPlainWhole(cell) || (mark == u'.' && toDecimal(cell)))
                continue;
            if (const auto plain = readWith(cell, *mark); plain && *plain != cell) {
                cell = *plain;
                changed = true;
            }
        }
    }
    if (changed)
        context.note(mark == u',' ? tr("Numbers were read with a decimal comma.")
                                  : tr("Marks between thousands were dropped."));
}

} // namespace byway::io
