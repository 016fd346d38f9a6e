#pragma once

#include "core/analysis/damage.h"
#include "core/analysis/source_impact.h"
#include "core/model/snapshot.h"

namespace byway::ui {

/// Holds a value for each vertex and edge, to be shown as colour, and a mark for what cuts off or
/// is cut off.
struct Heat {
    struct Cell {
        /// This runs from 0 to 1, as the square root of the value's share of the greatest.
        float intensity = 0;
        /// This runs from just above 0 to 1, or is 0 for no mark.
        float cut = 0;
    };

    IdVector<VertexId, Cell> vertices;
    /// This is empty where only vertices are shaded.
    IdVector<EdgeId, Cell> edges;
    QString title;
    QString greatest;
    QString cutMeaning;
};

std::shared_ptr<const Heat> heatOf(const Snapshot& snapshot, const WeakPoints& points);
std::shared_ptr<const Heat> heatOf(const Snapshot& snapshot, const SourceImpact& impact);

} // namespace byway::ui
