#pragma once

#include "core/analysis/demands.h"
#include "core/graph/decimal.h"

#include <QString>

namespace byway {

/// Holds the demands that an analysis counts. By default every ordered pair counts 1.
struct Traffic {
    Demands demands;
    WeightScale scale;
    /// This says where the demands came from, for a report.
    QString origin;
};

} // namespace byway
