#pragma once

#include "core/studies/study.h"

namespace byway {

/// Lists every study, in the order of the commands, the window's tabs and the report.
std::span<const Study* const> studies();

// The window has a card for each of these, or draws it on the map.
const Study& rankingStudy();
const Study& impactStudy();
const Study& adviceStudy();
const Study& scenariosStudy();
const Study& loadStudy();
const Study& hazardStudy();
const Study& accessStudy();
const Study& nextFailureStudy();
const Study& repairStudy();
const Study& compareStudy();
const Study& protectStudy();
const Study& riskStudy();
const Study& availabilityStudy();

} // namespace byway
