#pragma once

#include "core/analysis/blast.h"
#include "core/analysis/damage.h"
#include "core/io/model/snapshot.h"

namespace byway::ui {

/// A value for each vertex and edge, to be shown as colour, and a mark for what cuts or is cut.
struct Heat {
    struct Cell {
        /// From 0 to 1, as the square root of its share of the greatest.
        float warmth = 0;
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

std::shared_ptr<const Heat> heatOf(const io::Snapshot& snapshot, const WeakPoints& points);
std::shared_ptr<const Heat> heatOf(const io::Snapshot& snapshot, const Blast& blast);

} // namespace byway::ui
