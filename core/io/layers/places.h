#pragma once

#include "core/model/attributes.h"
#include "core/model/snapshot.h"

namespace byway::io {

/// A feature of a layer, at its nearest vertex.
struct Place {
    VertexId vertex{};
    Attributes properties;
};

/// Reads a layer of points, or a table whose rows have coordinates or name vertices. A polygon
/// stands at the middle of its box. Warns of places that are far from their vertex. Throws
/// InputError or Cancelled.
QList<Place> readPlaces(const Snapshot& snapshot, const QString& path, QStringList& warnings,
                        const Control& control = {});

/// Returns the vertices that `ATTRIBUTE=VALUE` names, or else those of the places in that file.
std::vector<VertexId> readSites(const Snapshot& snapshot, const QString& choice,
                                QStringList& warnings, const Control& control = {});

} // namespace byway::io
