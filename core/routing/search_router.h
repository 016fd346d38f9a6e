#pragma once

#include "core/oracle/ladder_plan.h"
#include "core/routing/router.h"
#include "core/routing/search.h"

namespace byway {

/// Answers by Search, for any number of failures. The priorities and the seed only give its
/// explanations their key vertices and a replayed hit.
class SearchRouter final : public Router {
public:
    SearchRouter(std::shared_ptr<const Graph> graph, Priorities priorities, Seed seed)
        : Router(std::move(graph), std::move(priorities)), search_(this->graph()) {
        if (Network::fits(this->graph()))
            plan_.emplace(network_.emplace(this->graph()), seed);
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
    std::optional<Network> network_;
    std::optional<LadderPlan> plan_;
};

} // namespace byway
