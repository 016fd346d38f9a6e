#pragma once

#include "core/paper/tables/provenance.h"

namespace byway {

/// Represents the paper's r-truncated oracle, which answers min(d(u, v, f), r).
class TruncatedOracle {
public:
    /// Holds one query from a given source, and its answer.
    struct Question {
        VertexId target{};
        Fault fault;
        /// This is the radius if the distance is no less than that.
        Length distance = 0;
        /// This is set where this oracle found the path itself, and no lower level knew it.
        std::optional<Witness> witness = std::nullopt;
    };

    virtual ~TruncatedOracle() = default;

    virtual Length radius() const = 0;
    /// Questions come a source at a time, and should be grouped by target, so that they can share
    /// work.
    virtual void answer(VertexId source, std::span<Question> questions) const = 0;
};

} // namespace byway
