#pragma once

#include "core/io/reader/read_options.h"
#include "core/model/candidates.h"

namespace byway::io {

/// Says which column of a table holds the costs.
struct CostColumn {
    QString name;
    /// Without a name, this takes a column that is named for a cost or a price, if there is one.
    bool isGuessed = false;
};

/// Reads links from a table or a workbook: two ends, and optionally a length and a direction, as in
/// a table of edges. Throws InputError.
std::vector<ProposedLink> readCandidates(const QString& path, const Snapshot& snapshot,
                                         const ReadOptions& options, QStringList& warnings,
                                         const CostColumn& cost = {});

/// Says which new links to try: those of a table, or else the `near` nearest pairs. Any with no
/// length gets `length`, or else an estimate.
struct CandidateChoice {
    QString table;
    QString length;
    std::optional<std::size_t> near;
    ReadOptions reading;
    CostColumn cost;
};
/// The table's own warnings go to `warnings`. Throws InputError or Cancelled.
Candidates chooseCandidates(const Snapshot& snapshot, const CandidateChoice& choice,
                            QStringList& warnings, const Control& control);

} // namespace byway::io
