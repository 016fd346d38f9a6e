#pragma once

#include "core/model/graph_data.h"

namespace byway {

/// Holds a column of numbers that cannot be negative, such as volumes, capacities or populations.
struct Amounts {
    /// A value is empty where its cell is blank, or says that it is missing or infinite.
    std::vector<std::optional<Decimal>> values;
    /// This is the unit of all the values, if any is stated.
    QString unit;

    std::optional<double> real(qsizetype row) const;
    void multiply(qsizetype row, double factor);
};

/// Reads the first `rows` cells, and converts them to the smallest of their units. A bare number is
/// in `headingUnit`, if there is one. Throws InputError for a cell that is no such number, or whose
/// unit does not convert; `describe(row)` starts its message.
Amounts readAmounts(const Column& column, qsizetype rows, QChar decimalMark,
                    const QString& headingUnit, const std::function<QString(qsizetype)>& describe);

/// Returns the attribute's own name, found in any letter case. Throws InputError, which lists the
/// others.
QString attributeNamed(const QStringList& names, const QString& wanted);

} // namespace byway
