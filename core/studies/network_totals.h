#pragma once

#include "core/studies/study.h"

namespace byway {

/// Measures a network as it stands, for setting beside another.
struct NetworkTotals {
    /// This many vertices are in its largest strongly connected part.
    std::size_t mainPart = 0;
    /// Its sample totals have the demand that has a path, and the travel of that.
    HarmFigures figures;

    /// Is the mean over the demand that has a path, with `less` taken off their travel.
    Value meanTrip(Total less = 0) const;
};

NetworkTotals totalsOf(const StudyInput& input, const ChangedNetwork& network, const Graph& graph,
                       const SampleTotals& sampleTotals);

/// One column of a table of measures.
struct MeasuredSide {
    QString key;
    QString heading;
    const NetworkTotals* totals = nullptr;
};

/// A row that follows those of the totals, or takes the place of the one that has its key.
struct Measure {
    QString key;
    QString heading;
    std::array<Value, 2> values;
};

/// Returns the table "measures", which sets two networks side by side.
Table measuresTable(const std::array<MeasuredSide, 2>& sides,
                    const std::vector<Measure>& others = {});

} // namespace byway
