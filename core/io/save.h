#pragma once

#include "core/model/graph_data.h"

namespace byway::io {

/// Throws the InputError that writeAtomically() would, if that can be known before the work.
void checkWritable(const QString& path);

/// Replaces the file whole, or throws InputError and leaves it as it was.
void writeAtomically(const QString& path, const QByteArray& bytes);

/// Returns the graph with Byway's own keys, in the format that the extension of `path` names.
/// Throws InputError.
QByteArray encodeGraph(const GraphData& data, const QString& path);

inline void saveGraph(const GraphData& data, const QString& path) {
    writeAtomically(path, encodeGraph(data, path));
}

} // namespace byway::io
