#pragma once

#include "core/io/writer/json_writer.h"
#include "core/model/changed_network.h"
#include "core/model/snapshot.h"
#include "core/model/traffic.h"
#include "core/report/text_table.h"

namespace byway {

/// A scenario with no source and target is answered for the whole network, in words.
struct ScenarioAnswer {
    std::optional<RouteAnswer> route;
    QString harm;
};
using ScenarioAnswers = std::vector<ScenarioAnswer>;

/// Answers each saved scenario.
ScenarioAnswers answerScenarios(const Snapshot& snapshot, const Solver& solver,
                                const Traffic& traffic, const Control& control = {});

TextTable scenarioTable(const Snapshot& snapshot, const ScenarioAnswers& outcomes);
QString scenarioCsv(const Snapshot& snapshot, const ScenarioAnswers& outcomes);
io::Json scenarioJson(const Snapshot& snapshot, const ScenarioAnswers& outcomes);

} // namespace byway
