#pragma once

#include "core/analysis/damage.h"
#include "core/analysis/source_impact.h"
#include "core/model/snapshot.h"

namespace byway::ui {

/// A value for each vertex and edge, to be shown as colour, and a mark for what cuts or is cut.
struct Heat {
    struct Cell {
        /// From 0 to 1, as the square root of its share of the greatest.
        float intensity = 0;
        /// From just above 0 to 1; 0 for no mark.
        float cut = 0;
    };

    IdVector<VertexId, Cell> vertices;
    /// Empty where only vertices are shaded.
    IdVector<EdgeId, Cell> edges;
    QString title;
    QString greatest;
    QString cutMeaning;
};

std::shared_ptr<const Heat> heatOf(const Snapshot& snapshot, const WeakPoints& points);
std::shared_ptr<const Heat> heatOf(const Snapshot& snapshot, const SourceImpact& impact);

} // namespace byway::ui
