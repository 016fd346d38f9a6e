#pragma once

#include "core/routing/oracle.h"
#include "core/routing/search.h"

namespace byway {

class SearchRouter;

/// Passes each query to the oracle if there is one that accepts it, or else to the hierarchy if
/// there is that, or else to a search.
/// Its lengths are the user's own, even in a reweighted graph.
/// A Solver is immutable, and cheap to copy.
class Solver {
public:
    Solver(std::shared_ptr<const Graph> graph, Priorities priorities, Seed seed = 1);
    /// `oracle` must have been built for the same graph and priorities.
    Solver with(std::optional<Oracle> oracle) const;
    /// `hierarchy` must be from that builder, for the same graph.
    Solver withHierarchy(std::optional<Oracle> hierarchy) const;

    const Graph& graph() const { return *graph_; }

    const Search& search() const;
    const std::optional<Oracle>& oracle() const { return oracle_; }
    Method methodFor(const Query& query) const { return routerFor(query.failures).method(); }

    Distance distance(const Query& query, const Control& control = {}) const;
    std::optional<Path> path(const Query& query, const Control& control = {}) const;
    IdVector<VertexId, Distance> distancesFrom(VertexId source, std::span<const Failure> failures,
                                               const Control& control = {}) const;
    /// Gives only the two paths and who found them, which is far quicker than explain().
    Explanation pathsOf(const Query& query, const Control& control = {}) const;
    /// An oracle's answer is checked against the search.
    Explanation explain(const Query& query, const Control& control = {}) const;

private:
    const Router& routerFor(std::span<const Failure> failures) const;
    QueryView narrowed(const Router& router, const QueryView& query, const Control& control) const;

    std::shared_ptr<const Graph> graph_;
    std::shared_ptr<const SearchRouter> fallback_;
    std::optional<Oracle> oracle_;
    std::optional<Oracle> hierarchy_;
};

} // namespace byway
