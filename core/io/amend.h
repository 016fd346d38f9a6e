#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

// These change a graph that is already open.

/// Makes `options.weight` its edges' length. Throws InputError.
ImportMessages changeLength(GraphData& data, const ReadOptions& options);
/// Gives it the coordinates and lines of the network, or the table of vertices, at `path`, by the
/// vertices' ids. Returns warnings.
QStringList takeCoordinates(GraphData& data, const QString& path, const Control& control);
/// Gives it the demands in the file that `options.demands` names.
ImportMessages changeDemands(GraphData& data, const ReadOptions& options, const Control& control);

} // namespace byway::io
