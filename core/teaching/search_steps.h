#pragma once

#include "core/paper/inside/cells.h"
#include "core/teaching/walkthrough.h"

// The search for y is told in the same words by its walkthrough and by a watched build.

namespace byway {

QStringList searchPseudocode();

Step searchStartStep(const Snapshot& snapshot, const OracleParts& parts, const CellPlace& segment);
/// The search knew only the distances below `radius`.
Step probeStep(const Snapshot& snapshot, const OracleParts& parts, const CellPlace& segment,
               const YProbe& probe, Length radius);

} // namespace byway
