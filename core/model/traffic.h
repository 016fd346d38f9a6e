#pragma once

#include "core/analysis/demands.h"
#include "core/graph/decimal.h"
#include "core/model/graph_data.h"

#include <QString>

namespace byway {

/// Holds the demands that an analysis counts. By default every ordered pair counts 1.
struct Traffic {
    Demands demands;
    WeightScale scale;
    /// This says where the demands came from, for a report.
    QString origin;
};

inline Traffic trafficOf(const DemandList& list) {
    return {Demands({list.entries.begin(), list.entries.end()}), list.scale, list.origin};
}

} // namespace byway
