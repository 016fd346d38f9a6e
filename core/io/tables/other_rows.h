#pragma once

#include "core/io/tables/columns.h"

namespace byway::io {

/// Says whether a cell is the name of a vertex, for a table that is read once the graph is known.
using KnowsName = std::function<bool(QStringView)>;

/// Takes the rows of units, the totals and any repeated header out of a table, and says so. Returns
/// the units, by their columns. A table with one name in each row has it in both end columns.
QMap<QString, QString> takeOtherRows(ImportContext& context, QList<Row>& rows,
                                     const Columns& columns, const KnowsName& knows = {});
bool isTotalLabel(QStringView cell);

/// Applies `--keep-where` and `--drop-where` to rows that do not become edges or vertices.
void selectRows(ImportContext& context, const QStringList& names, QList<Row>& rows);

struct Periods {
    QString column;
    QStringList values;
};
/// Finds a column of periods or years that has several values.
std::optional<Periods> periodsIn(const QStringList& names, const QList<Row>& rows);

/// Warns of a line that looks like an edge that has been commented out. Call it once the edges are
/// in.
void warnOfCommentedRows(ImportContext& context, const Table& table, const Columns& columns);

/// Asks, or warns, if the edges that have been read end at a vertex such as NULL.
void checkMissingEnds(ImportContext& context);

} // namespace byway::io
