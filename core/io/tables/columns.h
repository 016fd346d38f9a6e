#pragma once

#include "core/io/reader/end_names.h"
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

    std::optional<qsizetype> id;
    /// This is set where the table has lines in place of ends.
    std::optional<qsizetype> line;

    bool isAttribute(qsizetype column) const {
        return column != source && column != target && column != id;
    }
};

/// Takes the title and the header, if there are any, off `table.rows`. `thirdIsWeight` is for lists
/// that say so in a comment. Throws ColumnError.
Columns findColumns(ImportContext& context, Table& table, bool thirdIsWeight);

} // namespace byway::io
