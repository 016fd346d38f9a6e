#pragma once

#include "core/io/writer/json_writer.h"
#include "core/measure/race.h"

namespace byway {

/// Returns the words that choose the entry on the command line, such as "table".
QString entryName(const RaceEntry& entry);

/// Says that the published bounds are not those of the code that is timed.
QString boundsCaution();

// There must be at least one round, and the last must be the largest.

/// Says who won the last round that Ren's builder ran in, why, and what Observation 1.1 did.
QString raceVerdict(std::span<const RaceRound> rounds);
QString raceText(std::span<const RaceRound> rounds);
/// Has a row for each builder that ran in the last round.
io::Json raceJson(std::span<const RaceRound> rounds);

} // namespace byway
