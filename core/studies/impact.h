#pragma once

#include "core/analysis/equilibrium/closures.h"
#include "core/studies/load_figures.h"
#include "core/studies/network_totals.h"

namespace byway {

/// What a scenario does to the whole network.
class ScenarioImpact final : public StudyResult {
public:
    Output describe(const Snapshot& snapshot) const override;
    QStringList trafficOn(const Snapshot& snapshot, EdgeId edge) const override;

    /// Lists the arcs that the scenario puts over their capacity, or further over, the fullest
    /// first.
    std::vector<ArcLoad> overloads() const;

    Scenario scenario;
    /// Only congestion makes any trip faster.
    CongestedImpact impact;
    std::vector<VertexId> cutOff;
    /// These have the same arcs. They are empty unless the traffic was routed.
    std::vector<ArcLoad> before;
    std::vector<ArcLoad> after;
    LoadFigures loads;
    /// A load that changes by less than this share counts as the same.
    double resolution = 1e-9;
    /// With congestion, these are the changed network's, with the demands in whole units.
    std::optional<Equilibrium::Figures> settled;
    /// These are `impact.hardestHit`, in the user's own lengths.
    std::vector<AffectedDemand> pairs;
    /// These are `cutOff`, in the groups that are still joined to one another. The largest is
    /// first.
    std::vector<std::vector<VertexId>> parts;
    /// These are there if kBeforeAfter asked for them, and they were quick or were waited for.
    std::optional<std::array<NetworkTotals, 2>> beforeAndAfter;

private:
    /// Lists the pairs that lose most, each in one direction only.
    Table hardestPairs(const Snapshot& snapshot) const;
    Table partsTable(const Snapshot& snapshot) const;
    void addVertexTables(const Snapshot& snapshot, Output& output) const;
    void addEdgeTables(const Snapshot& snapshot, Output& output) const;
};

} // namespace byway
