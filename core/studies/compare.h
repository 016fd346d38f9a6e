#pragma once

#include "core/studies/impact.h"

namespace byway {

/// Sets the scenario beside a saved one, or the network beside another design of it.
class SideBySide final : public StudyResult {
public:
    enum class Side { Here, There };
    /// Something that is cut off, or a link that is open, on one side only.
    struct Difference {
        /// A link that only the other design has is a CandidateLink.
        std::variant<VertexId, Link, CandidateLink> what;
        /// This side has the vertex connected, or has the link.
        Side better = Side::Here;
    };

    Output describe(const Snapshot& snapshot) const override;

    /// The other side's ids are those of its own design.
    std::array<std::shared_ptr<const ScenarioImpact>, 2> impacts;
    std::array<QString, 2> names;
    std::vector<Difference> differences;
};

} // namespace byway
