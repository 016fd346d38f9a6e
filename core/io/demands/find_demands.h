#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

/// Gives the context's finished graph the demands that `options.demands` asks for. If none are
/// asked for, it still keeps those inside the file, so that a save does not lose them, and returns
/// a note that tells of any in it or beside it. `format` is the graph's own. Throws InputError.
QString findDemands(ImportContext& context, const QString& format);

/// Sends each demand back as well.
void sendBothWays(DemandList& demands);

} // namespace byway::io
