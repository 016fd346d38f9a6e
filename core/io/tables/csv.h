#pragma once

#include "core/io/tables/table.h"

namespace byway::io {

/// Byway's CSV is a plain edge table, whose last two columns hold, as JSON, what such a table has
/// no place for: each vertex, beside the first edge that has it, and the graph's own attributes.
inline const QString kVerticesColumn = "byway.vertices";
inline const QString kGraphColumn = "byway.graph";

QByteArray writeCsv(const GraphData& data);
void readOwnCsv(ImportContext& context, const Table& table);

/// Returns a cell that a spreadsheet shows as text: never as a formula, whatever it starts with.
QString csvText(QString text);

} // namespace byway::io
