#pragma once

#include "core/model/graph_data.h"

namespace byway::io {

/// Changes whatever text a saved document could not hold: line ends become `\n`, and any other
/// control character its visible sign, such as ␇. Returns whether there was such a character.
/// Throws InputError if two ids become the same.
bool sanitizeText(GraphData& data);

} // namespace byway::io
