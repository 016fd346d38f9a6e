#pragma once

#include "core/studies/findings/comparison.h"

namespace byway {

/// The rows of one tab that pass a RowFilter, in its order. It refers to the findings.
struct Selection {
    const StudyResult* result = nullptr;
    /// This has only the one table.
    Output output;
    /// This many rows passed, of which the table may hold only the first.
    std::size_t passed = 0;
    /// This says what the filter leaves out and how it sorts, if it does either.
    QString limits;

    Table& table() { return output.tables.front(); }
};

/// Returns nothing if the tab's study has no result yet. With a comparison, which must outlive the
/// selection, a row has its earlier figures too.
std::optional<Selection> selectRows(const Findings& findings, const RowFilter& filter,
                                    const std::optional<Comparison>& comparison);

/// Applies the part of the filter that is about roads to a table of its tab's study, if that ranks
/// them. Returns what it did, in words.
QStringList narrowToRoads(const Findings& findings, const RowFilter& filter, Table& table);

/// Writes the rows that pass the findings' own filter. Throws InputError.
QString exportSelection(const Findings& findings, Form form);

} // namespace byway
