#pragma once

#include "core/oracle/provenance.h"

namespace byway {

/// The paper's r-truncated oracle: it answers min(d(u, v, f), r).
class TruncatedOracle {
public:
    /// One question about paths from a source, and the place for its answer.
    struct Question {
        VertexId target{};
        Fault fault;
        /// The radius, if the distance is no less than that.
        Length distance = 0;
        /// Set where this oracle found the path itself, and no lower level knew it.
        std::optional<Witness> witness = std::nullopt;
    };

    virtual ~TruncatedOracle() = default;

    virtual Length radius() const = 0;
    /// Questions come a source at a time, best grouped by target, so that they can share work.
    virtual void answer(VertexId source, std::span<Question> questions) const = 0;
};

} // namespace byway
