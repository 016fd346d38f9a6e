#pragma once

#include "core/routing/router.h"

#include <memory>

namespace byway {

/// Represents a distance sensitivity oracle; see buildOracle(). Its answers never change: copies
/// share their tables, and any number of threads may ask at once. An id that is not in the graph
/// throws std::out_of_range.
class Oracle {
public:
    explicit Oracle(std::shared_ptr<const Router> router) : router_(std::move(router)) {}

    /// Takes O(1) time from the paper's tables, and with the runs builder a short binary search
    /// once the source has its row. Two of the family search their hitting set.
    Distance distance(VertexId source, VertexId target, std::optional<Failure> failure = {}) const;
    /// Answers many queries, several times faster from the paper's tables or from runs. The two
    /// spans must be equally long.
    void distances(std::span<const SingleFailure> queries, std::span<Distance> answers) const;
    /// Takes time proportional to the path's arcs or, except with the paper's builder, to the arcs
    /// that enter its vertices.
    std::optional<Path> path(VertexId source, VertexId target,
                             std::optional<Failure> failure = {}) const;
    Explanation explain(VertexId source, VertexId target,
                        std::optional<Failure> failure = {}) const;

    const Graph& graph() const { return router_->graph(); }
    Method builder() const { return router_->method(); }
    /// Radii are in the graph's units. Only ren and gu-ren have levels.
    std::vector<Level> levels() const { return router_->levels(); }
    /// Returns false only if the oracle was built with certification off, and so may be wrong.
    bool isCertified() const { return router_->isCertified(); }
    OracleSize size() const { return router_->size(); }
    std::size_t bytes() const;

    /// Returns false while the runs builder's oracle may still have to build a row to answer.
    bool isFull() const { return router_->isFull(); }
    /// Builds the remaining rows, if all fit the budget. Queries may go on meanwhile. Throws
    /// Cancelled.
    void fill(const Control& control = {}) const { router_->fill(control); }

    /// This is for the library's own use, and may change.
    const Router& router() const { return *router_; }

private:
    std::shared_ptr<const Router> router_;
};

} // namespace byway
