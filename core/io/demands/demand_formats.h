#pragma once

#include "core/io/demands/demand_collector.h"
#include "core/io/tables/table.h"

namespace byway::io {

// Both throw InputError.

/// Reads TNTP trips, REPETITA, SNDlib in either form, JSON, or else a table, as the content shows.
void readDemandText(ImportContext& context, const QString& text, DemandCollector& demands);
/// Reads rows of origin, destination and volume, or a matrix with origins down the side.
void readDemandTable(ImportContext& context, const Table& table, DemandCollector& demands);

} // namespace byway::io
