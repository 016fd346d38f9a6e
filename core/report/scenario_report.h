#pragma once

#include "core/io/writer/json_writer.h"
#include "core/model/snapshot.h"
#include "core/report/text_table.h"

namespace byway {

/// Holds one answer for each saved scenario. An answer is empty if its source or target has been
/// deleted.
using ScenarioAnswers = std::vector<std::optional<Explanation>>;
ScenarioAnswers answerScenarios(const Snapshot& snapshot, const Solver& solver,
                                const Control& control = {});

TextTable scenarioTable(const Snapshot& snapshot, const ScenarioAnswers& outcomes);
QString scenarioCsv(const Snapshot& snapshot, const ScenarioAnswers& outcomes);
io::Json scenarioJson(const Snapshot& snapshot, const ScenarioAnswers& outcomes);

} // namespace byway
