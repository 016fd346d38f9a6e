#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

struct Row {
    int line = 0;
    QStringList cells;

    /// Up to the last cell that is not empty.
    qsizetype width() const;
};

/// Delimited text, split into cells. Rows with nothing in them are left out.
struct Table {
    /// A space stands for any run of blanks.
    QChar delimiter;
    QList<Row> rows;
    /// The lines that start with # or %, without that mark.
    QList<Line> comments;
    /// Byway wrote it, so its cells are exact and its names are guarded.
    bool isOwn = false;
};

/// Does its header have Byway's own columns?
bool isOwnCsv(QStringView text);

/// Finds the delimiter that makes the most sense of the text. Throws InputError.
Table splitTable(const ImportContext& context);

/// The width that most rows have.
qsizetype usualWidth(const QList<Row>& rows);

} // namespace byway::io
