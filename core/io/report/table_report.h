#pragma once

#include "core/analysis/damage.h"
#include "core/io/model/snapshot.h"
#include "core/io/text/json_writer.h"

namespace byway::io {

/// Rows of text under a header, for a terminal, a table on screen or a page.
using TextTable = QList<QStringList>;
QString alignedText(const TextTable& table);

/// "×1.25", "cut off", or empty.
QString stretchText(const Damage& damage);
/// "A to B", or empty.
QString victimText(const Snapshot& snapshot, const Damage& damage);

/// Each takes the `top` worst vertices and the `top` worst edges.
TextTable rankingTable(const Snapshot& snapshot, std::span<const Damage> ranking,
                       const QString& heading, std::size_t top);
QString rankingCsv(const Snapshot& snapshot, const WeakPoints& points, std::size_t top);
Json rankingJson(const Snapshot& snapshot, const WeakPoints& points, std::size_t top);

/// One for each of the document's saved scenarios; nothing where an end has been deleted.
using Outcomes = std::vector<std::optional<Explanation>>;
Outcomes outcomesOf(const Snapshot& snapshot, const Solver& solver, const Control& control = {});

TextTable scenarioTable(const Snapshot& snapshot, const Outcomes& outcomes);
QString scenarioCsv(const Snapshot& snapshot, const Outcomes& outcomes);
Json scenarioJson(const Snapshot& snapshot, const Outcomes& outcomes);

} // namespace byway::io
