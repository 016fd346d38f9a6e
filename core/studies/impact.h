#pragma once

#include "core/studies/load_figures.h"

namespace byway {

/// What a scenario does to the whole network.
class ScenarioImpact final : public StudyResult {
public:
    Output describe(const Snapshot& snapshot) const override;

    /// Lists the arcs whose load the scenario raises to above their capacity, the fullest first.
    std::vector<ArcLoad> overloads() const;
    /// Lists the pairs that lose most, each in one direction only.
    Table hardestPairs() const;

    Scenario scenario;
    Impact impact;
    std::vector<VertexId> cutOff;
    /// These have the same arcs. They are empty unless the traffic was routed.
    std::vector<ArcLoad> before;
    std::vector<ArcLoad> after;
    LoadFigures loads;
    /// These are `impact.hardestHit`, in the user's own lengths.
    std::vector<AffectedDemand> pairs;

private:
    void addVertexTables(const Snapshot& snapshot, Output& output) const;
    void addEdgeTables(const Snapshot& snapshot, Output& output) const;
};

} // namespace byway
