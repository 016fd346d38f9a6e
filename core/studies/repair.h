#pragma once

#include "core/analysis/repair_order.h"
#include "core/studies/study.h"

namespace byway {

/// As the attribute to repair by, this makes a step of each link, since no attribute has such a
/// name. A plain `link` does so only if the graph has no attribute of that name.
inline const QString kByLink = "byway.link";

/// The order in which to undo a scenario's changes.
class Repairs final : public StudyResult {
public:
    struct Step {
        /// This has all the step's elements, and its name.
        Change whole;
        std::vector<Change> parts;
    };

    Output describe(const Snapshot& snapshot) const override;
    /// Returns whether the recovery is best told by what is cut off, and not by the added travel.
    bool hasCuts() const { return plan.harms.front().demandCut > 0; }
    /// Returns the share that is cut off, or else added, before any repair and then after each.
    std::vector<double> recovery() const;

    std::vector<Step> steps;
    RepairOrder plan;
};

} // namespace byway
