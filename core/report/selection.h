#pragma once

#include "core/report/advice_report.h"
#include "core/report/findings.h"
#include "core/report/load_report.h"
#include "core/report/ranking_report.h"

namespace byway {

/// Holds the failures that pass a RowFilter, in its order.
struct Selection {
    RankedList list;
    /// This points into the findings.
    const Scope* scope = nullptr;
    /// Each row has its harm in the baseline, or null if it has none there.
    std::vector<const Harm*> earlier;
    /// This many passed, of which the list may hold only the first.
    std::size_t passed = 0;
};

/// Returns nothing if the filter's subject has not been ranked yet, or is the load.
std::optional<Selection> selectFailures(const Findings& findings, const RowFilter& filter,
                                        std::size_t most = kAllRows);

/// Writes a harm of the baseline as HarmText::brief() does. If the same traffic has a path, its
/// share is of today's travel, so that the two figures can be compared.
QString earlierBrief(const Findings& findings, const Harm& earlier);

/// Lists the arcs that pass the filter, the fullest first. The loads must be there.
std::vector<ArcLoad> selectArcs(const Findings& findings, const RowFilter& filter);
QString arcName(const Snapshot& snapshot, const ArcLoad& arc);
/// `load` is in the units that ArcLoad has. The result is in those of the file.
double volumeOf(const Traffic& traffic, double load);

/// The suggestions and the ranking must be there, and `figures` must be over that ranking.
AdviceReport adviceReportOf(const Findings& findings, const HarmText& figures);

/// Says what the filter leaves out and how it sorts, or nothing if it is as it starts.
QString filterText(const RowFilter& filter);

enum class TableFormat { Csv, Json, GeoJson };
/// Writes the rows that pass the findings' own filter. Throws InputError.
QString exportSelection(const Findings& findings, TableFormat format);

} // namespace byway
