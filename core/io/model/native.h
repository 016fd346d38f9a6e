#pragma once

#include "core/io/model/graph_data.h"

namespace byway::io {

/// The version of Byway's own keys. Raise it when their meaning changes, migrate the older ones in
/// unfoldOwnKeys(), and keep a file of each version among the tests' fixtures.
inline constexpr int kFormatVersion = 1;

/// Moves what only Byway knows (positions, zones, length, settings, scenario) into plain
/// attributes named `byway.*`, which any format with attributes can carry.
GraphData foldOwnKeys(GraphData data);

/// The reverse. Returns whether `data` was written by Byway; throws InputError if by a newer one.
bool unfoldOwnKeys(GraphData& data);

/// Puts `old.` before each `byway.*` name that is left, which the next save would take for its own.
/// A tool that drops the graph's attributes, and so the version, leaves such keys. Returns whether
/// there were any.
bool setAsideStrayKeys(GraphData& data);

} // namespace byway::io
