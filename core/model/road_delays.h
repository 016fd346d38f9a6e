#pragma once

#include "core/analysis/equilibrium/delay.h"
#include "core/model/capacities.h"
#include "core/model/snapshot.h"

namespace byway {

/// Names the attributes of the volume-delay functions. One that is empty is found by its usual
/// name.
struct DelayColumns {
    QString freeFlowTime;
    QString b;
    QString power;
};

/// Each edge's volume-delay function, as the file gives it.
struct RoadDelays {
    /// `capacities` must be in the demands' own unit, of which `unitsInOne` whole units make one.
    /// Throws InputError, which names the edges that lack something.
    RoadDelays(const Snapshot& snapshot, const DelayColumns& columns, const Capacities& capacities,
               double unitsInOne);

    /// Returns the functions with the scenario's factors applied.
    VolumeDelays under(const Scenario& scenario) const;

    VolumeDelays edges;
    /// This is that of the times, if it is known.
    QString unit;
    /// These say where the numbers came from, and what the model leaves out of the file.
    QStringList notes;
    QStringList warnings;
};

/// Returns whether the attributes' names promise a free-flow time. It answers at once.
bool hasFreeFlowTimes(const GraphData& data);

/// Returns the attribute that a GMNS table holds for the capacity of its volume-delay functions, or
/// an empty string.
QString delayCapacityName(const GraphData& data);

} // namespace byway
