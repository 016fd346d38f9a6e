#pragma once

#include "core/report/table.h"
#include "core/report/text_table.h"

namespace byway {

/// Writes the figures and the tables that are meant for `form`. CSV has no place for the figures,
/// and puts all its tables under one header. Throws InputError.
QString written(const Snapshot& snapshot, const Output& output, Form form);

/// Returns the table as people see it, under its headings.
TextTable shownTable(const Snapshot& snapshot, const Table& table);

/// Throws the InputError that GeoJSON would, unless the graph has longitudes and latitudes.
void checkHasMap(const GraphData& data);

} // namespace byway
