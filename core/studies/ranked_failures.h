#pragma once

#include "core/studies/study.h"

namespace byway {

/// What the rankings of single failures, pairs and groups share.
class RankedFailures : public StudyResult {
public:
    Scenario start;

protected:
    /// Returns an output with the totals, and no table yet.
    Output outputFor(const Snapshot& snapshot) const;

    /// Adds the columns to a table that has its subject and its harm. `kind` is what CSV and
    /// GeoJSON call a row, and `addIdentity` adds the columns by which JSON knows one.
    void addColumns(const Snapshot& snapshot, Table& table, const QString& kind,
                    const QString& heading, const std::function<void()>& addIdentity) const;

    /// Adds the demand that each row's vertices send and receive, which its harm leaves out.
    void addOwnTraffic(Table& table, const std::function<Total(std::size_t)>& demand) const;
};

/// Adds the columns by which JSON knows an edge: its ends, and its position in the file.
void addEdgeColumns(const Snapshot& snapshot, Table& table, Forms forms);

/// Returns one end of each row's subject.
Table::Cell endOf(const Snapshot& snapshot, const Table& table, std::size_t end);

} // namespace byway
