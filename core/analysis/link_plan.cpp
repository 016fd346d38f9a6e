#include "core/analysis/link_plan.h"

#include <stdexcept>

namespace byway {
namespace {

Total travelWorth(const LinkWorth& link, const LinkRanking& ranking) {
    return ranking.by == LinkRanking::By::AllTravel ? link.travelSaved : link.resilienceSaved;
}

void rankLinks(std::vector<LinkWorth>& links, const LinkRanking& ranking) {
    std::ranges::sort(links, {}, &LinkWorth::candidate);
    std::ranges::stable_sort(links, std::greater(), [&](const LinkWorth& link) {
        // What is free counts as costing almost nothing. The exact figures break the ties.
        const double cost =
            ranking.costs.empty() ? 1 : std::max(double(ranking.costs[link.candidate]), 1e-30);
        const Total travel = travelWorth(link, ranking);
        return std::tuple(double(link.cutSaved) / cost, ranking.costs.empty() ? link.cutSaved : 0,
                          double(travel) / cost, travel);
    });
}

LinkPlan priceLinks(const Graph& graph, const std::optional<Oracle>& oracle,
                    std::span<const CandidateLink> candidates,
                    std::span<const std::vector<Failure>> failures, const Demands& demands,
                    const Control& control, Length subdivision) {
    const Advice advice =
        adviseLinksUnder(graph, oracle, candidates, failures, demands, control, subdivision);
    const std::vector<std::vector<Failure>> nothing(1);
    LinkPlan plan{std::vector<LinkWorth>(candidates.size()), {}, advice.searched};
    for (const LinkSaving& saving : advice.savings)
        plan.ranked[saving.candidate] = {saving};
    for (const LinkSaving& saving : adviseLinksUnder(graph, oracle, candidates, nothing, demands,
                                                     {control.stop, {}}, subdivision)
                                        .savings) {
        LinkWorth& link = plan.ranked[saving.candidate];
        link.everydaySaved = saving.travelSaved;
        link.resilienceSaved = link.travelSaved - Total(failures.size()) * saving.travelSaved;
    }
    return plan;
}

} // namespace

LinkPlan planLinks(const Graph& graph, const std::optional<Oracle>& oracle,
                   std::span<const CandidateLink> candidates,
                   std::span<const std::vector<Failure>> failures, const LinkRanking& ranking,
                   const Demands& demands, const Control& control, Length subdivision) {
    if ((ranking.budget || !ranking.costs.empty()) && ranking.costs.size() != candidates.size())
        throw std::invalid_argument("each candidate needs a cost");
    LinkPlan plan = priceLinks(graph, oracle, candidates, failures, demands, control, subdivision);
    rankLinks(plan.ranked, ranking);
    if (!ranking.budget)
        return plan;

    std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
    for (Edge& edge : edges)
        edge.weight *= subdivision;
    Total left = *ranking.budget;
    const auto isTooDear = [&](const LinkWorth& link) {
        return ranking.costs[link.candidate] > left;
    };
    std::vector<LinkWorth> rest = plan.ranked;
    std::erase_if(rest, isTooDear);
    while (!rest.empty() && (rest[0].cutSaved > 0 || travelWorth(rest[0], ranking) > 0)) {
        const CandidateLink& built = candidates[rest[0].candidate];
        edges.push_back({built.a, built.b, built.length, !built.isTwoWay});
        left -= ranking.costs[rest[0].candidate];
        plan.chosen.push_back(rest[0]);
        rest.erase(rest.begin());
        std::erase_if(rest, isTooDear);
        if (rest.empty())
            break;

        std::vector<CandidateLink> links(rest.size());
        std::ranges::transform(rest, links.begin(),
                               [&](const LinkWorth& link) { return candidates[link.candidate]; });
        for (LinkWorth link : priceLinks(Graph(graph.vertexCount(), edges, graph.zones()), {},
                                         links, failures, demands, control, 1)
                                  .ranked) {
            LinkWorth& earlier = rest[link.candidate];
            link.candidate = earlier.candidate;
            earlier = link;
        }
        rankLinks(rest, ranking);
    }
    return plan;
}

} // namespace byway
