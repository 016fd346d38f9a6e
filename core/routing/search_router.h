#pragma once

#include "core/paper/tables/ladder_plan.h"
#include "core/routing/oracle.h"
#include "core/routing/search.h"

namespace byway {

/// Answers by Search or, given an oracle's intact distances, by A*, for any number of failures. The
/// priorities and the seed only give its explanations their key vertices and a replayed hit.
class SearchRouter final : public Router {
public:
    SearchRouter(std::shared_ptr<const Graph> graph, Priorities priorities, Seed seed)
        : Router(std::move(graph), std::move(priorities)), search_(this->graph()) {
        if (NormalizedGraph::fits(this->graph())) {
            network_ = std::make_shared<const NormalizedGraph>(this->graph());
            plan_.emplace(*network_, seed);
        }
    }

    /// Returns a copy that takes its A* bounds from `oracle`, if there is one.
    std::shared_ptr<const SearchRouter> guidedBy(std::optional<Oracle> oracle) const {
        auto copy = std::make_shared<SearchRouter>(*this);
        copy->guide_ = std::move(oracle);
        return copy;
    }

    const Search& search() const { return search_; }
    Method method() const override { return Method::Search; }
    bool accepts(std::span<const Failure> /*failures*/) const override { return true; }
    IdVector<VertexId, Distance> distancesFrom(VertexId source, std::span<const Failure> failures,
                                               const Control& control) const override;

private:
    Distance findDistance(const QueryView& query, const Control& control) const override;
    std::optional<Path> findPath(const QueryView& query, const Control& control) const override;
    void explainDetour(Explanation& answer, const Control& control) const override;

    Search search_;
    std::optional<Oracle> guide_;
    std::shared_ptr<const NormalizedGraph> network_;
    std::optional<LadderPlan> plan_;
};

} // namespace byway
