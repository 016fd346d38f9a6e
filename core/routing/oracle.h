#pragma once

#include "core/routing/router.h"

#include <memory>

namespace byway {

/// A built distance sensitivity oracle; see buildOracle(). It is immutable: copies share their
/// tables, and any number of threads may ask at once. An id that is not in the graph throws
/// std::out_of_range.
class Oracle {
public:
    explicit Oracle(std::shared_ptr<const Router> router) : router_(std::move(router)) {}

    /// In O(1).
    Distance distance(VertexId source, VertexId target, std::optional<Failure> failure = {}) const;
    /// The same for many, several times faster. The two spans are equally long.
    void distances(std::span<const SingleFailure> queries, std::span<Distance> answers) const;
    /// In time proportional to the path; from the direct builder, to the arcs that enter it.
    std::optional<Path> path(VertexId source, VertexId target,
                             std::optional<Failure> failure = {}) const;
    Explanation explain(VertexId source, VertexId target,
                        std::optional<Failure> failure = {}) const;

    const Graph& graph() const { return router_->graph(); }
    Method builder() const { return router_->method(); }
    /// With radii in the graph's units. The direct builder has none.
    std::vector<Level> levels() const { return router_->levels(); }
    /// False only if it was built with certification off, and may be wrong.
    bool isCertified() const { return router_->isCertified(); }
    OracleSize size() const { return router_->size(); }
    std::size_t bytes() const;

    /// This is for the library's own use, and may change.
    const Router& router() const { return *router_; }

private:
    std::shared_ptr<const Router> router_;
};

} // namespace byway
