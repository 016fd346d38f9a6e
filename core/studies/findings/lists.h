#pragma once

#include "core/studies/findings/comparison.h"

namespace byway {

struct ListRows {
    /// This says what the figures are.
    QString caption;
    std::vector<ListRow> rows;
};

/// Lists the first `most` rows that pass the findings' own filter, or none if they are not there
/// yet.
ListRows selectedRows(const Findings& findings, const std::optional<Comparison>& comparison,
                      std::size_t most);

/// Returns the failure that a headline speaks of, or else the worst link that is listed by default,
/// if that does any harm.
ElementSet openingFailure(const Findings& findings, const QList<Sentence>& headlines);

/// Puts each row of `table` into words, with bars from 0 to 1.
ListRows listRowsOf(const Snapshot& snapshot, const Table& table);

} // namespace byway
