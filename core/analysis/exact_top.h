#pragma once

#include "core/analysis/impact.h"
#include "core/analysis/ranking_sweep.h"

#include <map>

namespace byway {

/// Makes the worst failures of an estimate exact, by the hierarchy, and remembers them for the
/// estimates that follow.
class ExactTop {
public:
    /// It does nothing if the graph does not suit the hierarchy, or if the top of one list would
    /// take more than `mostSeconds` on one core. `graph` and `slots` must outlive this.
    ExactTop(const Graph& graph, const FailureSlots& slots, ScenarioOptions options,
             double mostSeconds);

    /// Puts what is known into `estimate`.
    void apply(SlotHarms& estimate) const;
    /// Works out those of one list's top that are not yet exact, and applies them. That may bring
    /// others to the top. Returns whether it did anything.
    bool improve(SlotHarms& estimate, const Control& control);

private:
    const Graph& graph_;
    const FailureSlots& slots_;
    ScenarioOptions options_;
    double mostSeconds_;
    std::map<std::size_t, Harm> known_;
    std::optional<SampleTotals> totals_;
};

} // namespace byway
