#pragma once

#include "core/graph/search.h"
#include "core/oracle/oracle.h"
#include "core/oracle/priorities.h"

namespace byway {

/// Answers any query on one graph: from the oracle where there is one and it can, else by search,
/// and says which. Immutable, and cheap to copy.
class Solver {
public:
    /// The priorities and the seed give an answer by search its key vertices and replayed hit.
    Solver(std::shared_ptr<const Graph> graph, Priorities priorities, Seed seed = 1);

    /// `oracle` must have been built for the same graph and priorities.
    Solver with(std::optional<Oracle> oracle) const;

    const Graph& graph() const { return *graph_; }
    const std::shared_ptr<const Graph>& sharedGraph() const { return graph_; }
    const Priorities& priorities() const { return *priorities_; }
    const Search& search() const { return search_; }
    const std::optional<Oracle>& oracle() const { return oracle_; }

    /// The oracle takes one failure, or the two opposite arcs of one link.
    Method methodFor(const Query& query) const;
    Distance distance(const Query& query) const;
    std::optional<Path> path(const Query& query) const;
    /// What the oracle says is checked against Dijkstra.
    Explanation explain(const Query& query) const;

private:
    std::optional<Failure> onlyFailure(const Query& query) const;
    Explanation explainBySearch(const Query& query) const;

    std::shared_ptr<const Graph> graph_;
    std::shared_ptr<const Priorities> priorities_;
    Search search_;
    std::optional<Oracle> oracle_;
    struct Replay;
    std::shared_ptr<const Replay> replay_;
};

} // namespace byway
