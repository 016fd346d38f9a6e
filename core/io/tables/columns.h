#pragma once

#include "core/io/tables/table.h"

namespace byway::io {

/// It is not clear which column is which. The user can say, with ReadOptions::columns.
class ColumnError : public InputError {
public:
    ColumnError(const QString& cause, const QList<Row>& rows, bool startsWithHeader);

    /// These are the first few rows.
    QList<QStringList> preview;
    bool hasHeader;
};

/// Says what each column of an edge table holds.
struct Columns {
    QStringList names;
    qsizetype source = 0;
    qsizetype target = 1;
    std::optional<qsizetype> direction;
    std::optional<qsizetype> id;

    bool isAttribute(qsizetype column) const {
        return column != source && column != target && column != direction && column != id;
    }
};

/// Returns whether `cells` are a header that names the two ends.
bool namesBothEnds(const QStringList& cells);

/// Returns true for directed, given a cell of a Type or Directed column.
std::optional<bool> directionIn(QStringView cell);

/// Takes the title and the header, if there are any, off `table.rows`. `thirdIsWeight` is for lists
/// that say so in a comment. Throws ColumnError.
Columns findColumns(ImportContext& context, Table& table, bool thirdIsWeight);

} // namespace byway::io
