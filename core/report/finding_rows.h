#pragma once

#include "core/report/findings.h"

namespace byway {

/// Holds one line of a list in the window, in words.
struct FindingRow {
    QString name;
    /// This goes on a second line, if there is any.
    QString detail;
    QString figure;
    QString tip;
    /// The bar is this long, from 0 to 1.
    double share = 0;
    /// The row cuts something off, or overloads.
    bool isAlarm = false;
    /// Choosing the row fails the first, and brings the second into view.
    FailureList fails;
    FailureList shows;

    bool operator==(const FindingRow&) const = default;
};

struct FindingRows {
    /// This says what the figures are.
    QString caption;
    std::vector<FindingRow> rows;
};

/// Lists the first `most` rows that pass the findings' own filter, or none if they are not there
/// yet.
FindingRows rankingRows(const Findings& findings, std::size_t most);
/// Row i is the advice's saving i. Those that save nothing are left out.
FindingRows suggestionRows(const Findings& findings, std::size_t most);

} // namespace byway
