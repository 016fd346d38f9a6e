#pragma once

#include "core/analysis/equilibrium/delay.h"
#include "core/analysis/load.h"
#include "core/model/capacities.h"
#include "core/studies/study.h"

namespace byway {

/// Puts routed traffic into the file's units, and sets it against the capacities.
struct LoadFigures {
    LoadFigures() = default;
    /// Adds to `warnings` what may make the capacities wrong. Throws InputError.
    LoadFigures(const StudyInput& input, QStringList& warnings);

    Capacities capacities;
    /// One unit for each pair is no traffic to set a capacity against, unless the user names one.
    bool isAgainstCapacity = false;
    double unitsInOne = 1;
    /// The scenario multiplies these edges' capacities.
    std::map<EdgeId, double> capacityFactors;
    bool isCongested = false;
    /// With congestion, these give each arc's time in the scenario.
    VolumeDelays delays;
    /// The traffic was routed by fixed lengths, though the file has what congestion needs.
    bool ignoresCongestion = false;

    double capacityFactor(EdgeId edge) const {
        const auto found = capacityFactors.find(edge);
        return found == capacityFactors.end() ? 1 : found->second;
    }

    /// `load` is in the units of ArcLoad. The last digits would only show how a split was rounded.
    Real of(EdgeId edge, double load) const {
        return {load / unitsInOne, 15, isAgainstCapacity ? utilisation(edge, load) : std::nullopt};
    }
    std::optional<double> utilisation(EdgeId edge, double load) const {
        return capacities.utilisation(edge, load / unitsInOne / capacityFactor(edge));
    }
    Value utilisationValue(EdgeId edge, double load) const {
        const auto share = utilisation(edge, load);
        return share ? Real{*share, 15} : Value();
    }

    /// Returns a line on the load of each direction of `edge`.
    QStringList describe(const Snapshot& snapshot, std::span<const ArcLoad> arcs, EdgeId edge,
                         const HarmFigures& figures) const;
    /// Says which attribute is the capacity, and how it was converted.
    QStringList capacityNotes() const;
    /// Says how the traffic was routed by fixed lengths. With congestion, HarmFigures tells of
    /// that.
    QStringList routingNotes() const;
    /// This goes beside an overload. It is empty unless `ignoresCongestion`.
    QString overloadNote() const;
};

} // namespace byway
