#pragma once

#include "core/model/graph_data.h"
#include "core/model/input_error.h"

namespace byway::io {

/// This is the version of Byway's own keys. Raise it when their meaning changes, migrate the older
/// ones in takeDocumentKeys(), and keep a file of each version among the tests' fixtures.
inline constexpr int kFormatVersion = 3;

/// Returns the error for a key whose value cannot be read.
InputError damaged(const QString& key, const QString& value);

/// Moves what only Byway knows (positions, zones, length, demands, settings, scenario) into plain
/// attributes named `byway.*`, which any format with attributes can carry.
GraphData addDocumentKeys(GraphData data);

/// Undoes addDocumentKeys(). Returns whether `data` was written by Byway; throws InputError if by a
/// newer one.
bool takeDocumentKeys(GraphData& data);

/// Puts `old.` before each `byway.*` name that is left, which the next save would take for its own.
/// A tool that drops the graph's attributes, and so the version, leaves such keys. Returns whether
/// there were any.
bool renameStrayKeys(GraphData& data);

} // namespace byway::io
