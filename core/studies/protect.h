#pragma once

#include "core/analysis/disjoint_routes.h"
#include "core/studies/study.h"

namespace byway {

/// The best routes between two vertices that cannot fail together.
class Protection final : public StudyResult {
public:
    Output describe(const Snapshot& snapshot) const override;
    /// Says what was found, or what makes it impossible; and then which groups the routes share.
    QList<Sentence> verdict(const Snapshot& snapshot) const;

    Scenario scenario;
    Disjoint disjoint = Disjoint::Links;
    std::size_t wanted = 2;
    DisjointRoutes found;
    WeightScale scale;
    /// Each of these has an element on more than one of the routes.
    QList<Group> sharedGroups;

private:
    Total totalLength() const;
};

} // namespace byway
