#pragma once

#include "core/analysis/damage.h"
#include "core/io/writer/json_writer.h"
#include "core/model/snapshot.h"

namespace byway {

/// Rows of text under a header, for a terminal, a table on screen or a page.
using TextTable = QList<QStringList>;
QString alignedText(const TextTable& table);

/// "×1.25", "cut off", or empty.
QString stretchText(const Damage& damage);
/// "A to B", or empty.
QString worstPairText(const Snapshot& snapshot, const Damage& damage);

/// Each takes the `top` worst vertices and the `top` worst edges.
TextTable rankingTable(const Snapshot& snapshot, std::span<const Damage> ranking,
                       const QString& heading, std::size_t top);
QString rankingCsv(const Snapshot& snapshot, const WeakPoints& points, std::size_t top);
io::Json rankingJson(const Snapshot& snapshot, const WeakPoints& points, std::size_t top);

/// One for each of the document's saved scenarios; nothing where an end has been deleted.
using ScenarioAnswers = std::vector<std::optional<Explanation>>;
ScenarioAnswers answerScenarios(const Snapshot& snapshot, const Solver& solver,
                                const Control& control = {});

TextTable scenarioTable(const Snapshot& snapshot, const ScenarioAnswers& outcomes);
QString scenarioCsv(const Snapshot& snapshot, const ScenarioAnswers& outcomes);
io::Json scenarioJson(const Snapshot& snapshot, const ScenarioAnswers& outcomes);

} // namespace byway
