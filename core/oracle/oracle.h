#pragma once

#include "core/oracle/explanation.h"

#include <memory>

namespace byway {

struct OracleParts;

/// In bytes.
struct OracleSize {
    std::size_t trees = 0;
    std::size_t keys = 0;
    std::size_t values = 0;
    /// Only from the paper's builder.
    std::size_t witnesses = 0;
    std::size_t samples = 0;
};

/// A built distance sensitivity oracle; see buildOracle(). It is immutable: copies share their
/// tables, and any number of threads may ask at once. An id that is not in the graph throws
/// std::out_of_range.
class Oracle {
public:
    explicit Oracle(std::shared_ptr<const OracleParts> parts) : parts_(std::move(parts)) {}

    /// In O(1).
    Distance distance(VertexId source, VertexId target, std::optional<Failure> failure = {}) const;
    /// The same for many, several times faster. The two spans are equally long.
    void distances(std::span<const SingleFailure> queries, std::span<Distance> answers) const;
    /// In time proportional to the path; from the direct builder, to the arcs that enter it.
    std::optional<Path> path(VertexId source, VertexId target,
                             std::optional<Failure> failure = {}) const;
    Explanation explain(VertexId source, VertexId target,
                        std::optional<Failure> failure = {}) const;

    const Graph& graph() const;
    Method builder() const;
    /// With radii in the graph's units. The direct builder has none.
    std::vector<Level> levels() const;
    /// False only if it was built with certification off, and may be wrong.
    bool isCertified() const;
    OracleSize size() const;
    std::size_t bytes() const;

    /// The insides, for the library's own use.
    const OracleParts& parts() const { return *parts_; }

private:
    std::shared_ptr<const OracleParts> parts_;
};

} // namespace byway
