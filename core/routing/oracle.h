#pragma once

#include "core/routing/router.h"

#include <memory>

namespace byway {

/// Represents a built distance sensitivity oracle; see buildOracle(). It is immutable: copies share
/// their tables, and any number of threads may ask at once. An id that is not in the graph throws
/// std::out_of_range.
class Oracle {
public:
    explicit Oracle(std::shared_ptr<const Router> router) : router_(std::move(router)) {}

    /// Takes O(1) time.
    Distance distance(VertexId source, VertexId target, std::optional<Failure> failure = {}) const;
    /// Answers many queries, several times faster. The two spans must be equally long.
    void distances(std::span<const SingleFailure> queries, std::span<Distance> answers) const;
    /// Takes time proportional to the path's arcs or, with the direct builder, to the arcs that
    /// enter its vertices.
    std::optional<Path> path(VertexId source, VertexId target,
                             std::optional<Failure> failure = {}) const;
    Explanation explain(VertexId source, VertexId target,
                        std::optional<Failure> failure = {}) const;

    const Graph& graph() const { return router_->graph(); }
    Method builder() const { return router_->method(); }
    /// Radii are in the graph's units. The direct builder has no levels.
    std::vector<Level> levels() const { return router_->levels(); }
    /// Returns false only if the oracle was built with certification off, and so may be wrong.
    bool isCertified() const { return router_->isCertified(); }
    OracleSize size() const { return router_->size(); }
    std::size_t bytes() const;

    /// This is for the library's own use, and may change.
    const Router& router() const { return *router_; }

private:
    std::shared_ptr<const Router> router_;
};

} // namespace byway
