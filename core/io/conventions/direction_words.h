#pragma once

#include "core/io/reader/import_context.h"

#include <map>

namespace byway::io {

enum class Way { Forward, Backward, Both, Closed, AsAssumed };

/// The same word means different things under different headings.
enum class Convention { Directed, Type, OneWay, TwoWay, Direction };

/// Lists the edge attributes whose names speak of direction, or else the one that the user named.
std::multimap<Convention, QString> directionColumns(const ImportContext& context);

/// Returns the way that each edge leads, or nothing if the column turns out to be about something
/// else. Throws ImportQuestion for a word that is not understood.
std::optional<QList<Way>> readWays(ImportContext& context, const QString& name,
                                   Convention convention);

} // namespace byway::io
