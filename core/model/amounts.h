#pragma once

#include "core/model/graph_data.h"
#include "core/model/length_names.h"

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

/// These read an attribute of every vertex, or of every edge, in any letter case. Its name may
/// state a unit, which is by default one of flow.
Amounts vertexAmounts(const GraphData& data, const QString& attribute);
Amounts edgeAmounts(const GraphData& data, const QString& attribute,
                    QString (*unitIn)(QStringView) = flowUnitInName);

/// Returns the attribute's own name, found in any letter case. Throws InputError, which lists the
/// others.
QString attributeNamed(const QStringList& names, const QString& wanted);

} // namespace byway
