#include "core/model/numbers.h"

#include "core/model/text.h"

#include <QRegularExpression>

namespace byway {

std::optional<QString> plainNumber(QStringView text, QChar mark) {
    static const QRegularExpression point(
        R"(\A[-+]?([1-9]\d{0,2}([,'’ \x{a0}\x{202f}]\d{3})+|\d*)(\.\d*)?([eE][-+]?\d+)?\z)");
    static const QRegularExpression comma(
        R"(\A[-+]?([1-9]\d{0,2}([.'’ \x{a0}\x{202f}]\d{3})+|\d*)(,\d*)?([eE][-+]?\d+)?\z)");
    if (text.isEmpty() || text.front().isLetter() || text.back().isLetter())
        return std::nullopt;
    QString plain = text.toString();
    if (!(mark == u'.' ? point : comma).match(plain).hasMatch())
        return std::nullopt;
    plain.removeIf(
        [&](QChar c) { return c != mark && !c.isLetterOrNumber() && c != u'-' && c != u'+'; });
    plain.replace(mark, u'.');
    return toDecimal(plain) ? std::optional(plain) : std::nullopt;
}

bool looksNumeric(QStringView text) {
    return toDecimal(text) || plainNumber(text, u',') || plainNumber(text, u'.');
}

std::optional<QChar> applyDecimalMark(GraphData& data, const QString& attribute) {
    if (!data.decimalMarks.contains(attribute))
        return std::nullopt;
    const QChar mark = data.decimalMarks.take(attribute);
    Column& column = data.edgeAttributes.edit(attribute);
    bool changed = false;
    for (qsizetype row = 0; row < data.edges.size(); ++row) {
        if (column.isWhole(row) || (mark == u'.' && !column.isText(row)))
            continue;
        const QString text = column.text(row);
        if (const auto plain = plainNumber(text, mark); plain && *plain != text) {
            column.set(row, *plain);
            changed = true;
        }
    }
    return changed ? std::optional(mark) : std::nullopt;
}

} // namespace byway
