#pragma once

#include "core/model/graph_data.h"

namespace byway {

/// Holds a column of numbers that cannot be negative, such as volumes, capacities or populations.
struct Amounts {
    /// A value is empty where its cell is blank, or says that it is missing or infinite.
    std::vector<std::optional<Decimal>> values;
    /// This is the unit that the values carry, as in "10 Gbps", if any.
    QString unit;

    std::optional<double> real(qsizetype row) const;
};

/// Reads the first `rows` cells. Throws InputError for one that is no such number, or has another
/// unit than the rest; `describe(row)` starts its message.
Amounts readAmounts(const Column& column, qsizetype rows, QChar decimalMark,
                    const std::function<QString(qsizetype)>& describe);

/// Returns the attribute's own name, found in any letter case. Throws InputError, which lists the
/// others.
QString attributeNamed(const QStringList& names, const QString& wanted);

} // namespace byway
