#include "core/model/amounts.h"

#include "core/model/input_error.h"
#include "core/model/numbers.h"
#include "core/model/text.h"
#include "core/model/units.h"

#include <cmath>

namespace byway {

std::optional<double> Amounts::real(qsizetype row) const {
    const std::optional<Decimal>& value = values.at(row);
    if (!value)
        return std::nullopt;
    // Powers of ten are exact only when they are whole.
    const double power = std::pow(10.0, std::abs(value->exponent));
    return value->exponent < 0 ? static_cast<double>(value->digits) / power
                               : static_cast<double>(value->digits) * power;
}

void Amounts::multiply(qsizetype row, double factor) {
    if (const auto value = real(row); value && factor != 1)
        values[row] = toDecimal(realText(*value * factor));
}

Amounts readAmounts(const Column& column, qsizetype rows, QChar decimalMark,
                    const QString& headingUnit, const std::function<QString(qsizetype)>& describe) {
    Amounts amounts{{}, headingUnit};
    amounts.values.resize(rows);
    QHash<qsizetype, QString> units;
    bool areMixed = false;
    for (qsizetype row = 0; row < rows; ++row) {
        std::optional<Decimal>& value = amounts.values[row];
        if (!column.has(row))
            continue;
        if (column.isWhole(row) || (!column.isText(row) && decimalMark == u'.')) {
            value = column.decimal(row);
        } else {
            const QString text = column.text(row);
            if (meansMissing(text) || meansInfinite(text))
                continue;
            const auto [number, unit] = splitUnit(text);
            value = toDecimal(plainNumber(number, decimalMark).value_or(QString()));
            if (!unit.isEmpty()) {
                const auto ratio = amounts.unit.isEmpty() ? 1 : unitRatio(unit, amounts.unit);
                if (!ratio)
                    throw InputError(tr("%1 is in %2, but others are in %3; give all in one unit")
                                         .arg(describe(row), unit, amounts.unit));
                areMixed |= *ratio != 1;
                amounts.unit = *ratio <= 1 ? unit : amounts.unit;
                units.insert(row, unit);
            }
        }
        if (!value || value->digits < 0)
            throw InputError(
                (value ? tr("%1 is %2, which is negative") : tr("%1 is %2, which is not a number"))
                    .arg(describe(row), quoted(column.text(row))));
    }
    for (qsizetype row = 0; areMixed && row < rows; ++row) {
        const auto ratio = unitRatio(units.value(row, headingUnit), amounts.unit);
        if (!ratio && amounts.real(row) > 0)
            throw InputError(
                tr("%1 has no unit, and the others have several; give it one").arg(describe(row)));
        amounts.multiply(row, ratio.value_or(1));
    }
    return amounts;
}

Amounts vertexAmounts(const GraphData& data, const QString& attribute) {
    const QString name = attributeNamed(data.vertexAttributes.names(), attribute);
    return readAmounts(
        data.vertexAttributes[name], data.vertices.size(),
        data.decimalMarks.value(kVertexPrefix + name, u'.'), {}, [&](qsizetype row) {
            return tr("%1 of %2").arg(quoted(name), quoted(data.name(idAt<VertexId>(row))));
        });
}

Amounts edgeAmounts(const GraphData& data, const QString& attribute,
                    QString (*unitIn)(QStringView)) {
    const QString name = attributeNamed(data.edgeAttributes.names(), attribute);
    return readAmounts(
        data.edgeAttributes[name], data.edges.size(), data.decimalMarks.value(name, u'.'),
        data.units.value(name, unitIn(name)), [&](qsizetype row) {
            const EdgeRecord& edge = data.edges.at(row);
            return tr("%1 of the edge from %2 to %3")
                .arg(quoted(name), quoted(data.name(edge.tail)), quoted(data.name(edge.head)));
        });
}

QString attributeNamed(const QStringList& names, const QString& wanted) {
    if (const auto found = findName(names, wanted))
        return *found;
    throw InputError(names.isEmpty()
                         ? tr("there is no attribute %1, nor any other").arg(quoted(wanted))
                         : tr("there is no attribute %1; there are: %2")
                               .arg(quoted(wanted), names.mid(0, 20).join(", ")));
}

} // namespace byway
