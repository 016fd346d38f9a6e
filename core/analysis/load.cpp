#include "core/analysis/load.h"

#include "core/graph/derived_graphs.h"
#include "core/graph/links.h"
#include "core/paper/paths/dijkstra.h"
#include "core/support/parallel.h"

#include <bit>
#include <cmath>
#include <deque>
#include <mutex>

namespace byway {
namespace {

/// Holds a volume in fixed point, so that sums are exact in any order, and can be taken apart
/// again.
using FixedVolume = std::int64_t;

/// Holds one target's traffic on one arc. An edge's arcs are numbered 2e and 2e + 1.
struct ArcShare {
    std::size_t arc = 0;
    FixedVolume amount = 0;
};

/// Returns the fewest arcs of length zero on a shortest path to each vertex. Vertices at the same
/// distance are put in that order, so that each comes after those that its paths pass.
IdVector<VertexId, std::uint32_t> countZeros(const NormalizedGraph& network, SourceDag& dag) {
    if (network.leastWeight() > 0)
        return IdVector<VertexId, std::uint32_t>(network.vertexCount());
    IdVector<VertexId, std::uint32_t> zeros(network.vertexCount(),
                                            std::numeric_limits<std::uint32_t>::max());
    zeros[dag.order.front()] = 0;
    for (std::deque<VertexId> open{dag.order.front()}; !open.empty();) {
        const VertexId tail = open.front();
        open.pop_front();
        for (const auto& [head, arc, weight] : network.outArcs(tail)) {
            const std::uint32_t count = zeros[tail] + (weight == 0 ? 1 : 0);
            if (dag.distance[tail] + weight == dag.distance[head] && count < zeros[head]) {
                zeros[head] = count;
                weight == 0 ? open.push_back(head) : open.push_front(head);
            }
        }
    }
    for (auto first = dag.order.begin(); first != dag.order.end();) {
        const auto last = std::find_if(first, dag.order.end(), [&](VertexId v) {
            return dag.distance[v] != dag.distance[*first];
        });
        std::ranges::sort(first, last, {}, [&](VertexId v) { return zeros[v]; });
        first = last;
    }
    return zeros;
}

/// Works on the reversed graph, where one search from a target finds every way to it.
class LoadRouter {
public:
    LoadRouter(const Graph& graph, const Demands& demands, const FailureList& failures)
        : backwards_(graphWithout(reversedGraph(graph), failures)), arrivals_(demands.reversed()),
          targets_(arrivals_.sourcesIn(graph)),
          fractionBits_(62 - static_cast<int>(
                                 std::bit_width(static_cast<std::uint64_t>(demands.total(graph))))),
          loads_(2 * graph.edgeCount()) {}

    void route(bool keepsShares, const Stage& stage) {
        const NormalizedGraph network(backwards_, NormalizedGraph::Zeros::Kept);
        shares_.resize(keepsShares ? targets_.size() : 0);
        std::mutex adding;
        parallelFor(targets_.size(), stage, [&](std::size_t i) {
            std::vector<ArcShare> shares = sharesOf(network, targets_[i]);
            const std::scoped_lock lock(adding);
            for (const auto& [arc, amount] : shares)
                loads_[arc] += amount;
            if (keepsShares) {
                std::ranges::sort(shares, {}, &ArcShare::arc);
                shares_[i] = std::move(shares);
            }
        });
        worst_.reserve(loads_.size());
        for (const FixedVolume load : loads_)
            worst_.emplace_back(load, std::nullopt);
    }

    void findWorst(std::span<const FailureList> failures, const Stage& stage) {
        // The failure of what carries nothing moves nothing.
        std::vector<bool> carries(backwards_.edgeCount());
        for (const std::vector<ArcShare>& shares : shares_)
            for (const ArcShare& share : shares)
                carries[share.arc / 2] = true;
        std::vector<FailureList> felt;
        std::ranges::copy_if(failures, std::back_inserter(felt), [&](const FailureList& edges) {
            return std::ranges::any_of(edges,
                                       [&](Failure edge) { return carries[numberOf(edge)]; });
        });
        std::mutex comparing;
        parallelFor(felt.size(), stage, [&](std::size_t i) {
            const std::vector<FixedVolume> loads = loadsWithout(felt[i], stage.control);
            const EdgeId name = std::get<EdgeId>(felt[i].front());
            const std::scoped_lock lock(comparing);
            for (std::size_t arc = 0; arc < loads.size(); ++arc) {
                // Each split can misplace one unit, which must not pass for a rise.
                constexpr FixedVolume kRounding = 1 << 10;
                auto& [most, cause] = worst_[arc];
                if (loads[arc] >
                        loads_[arc] + std::min(kRounding, (FixedVolume{1} << fractionBits_) / 4) &&
                    (loads[arc] > most || (loads[arc] == most && name < cause)))
                    worst_[arc] = {loads[arc], name};
            }
        });
    }

    ArcLoad loadOn(EdgeId edge, bool isReverse) const {
        const std::size_t arc = arcNumber(edge, isReverse);
        const auto inUnits = [&](FixedVolume amount) {
            return std::ldexp(static_cast<double>(amount), -fractionBits_);
        };
        return {edge, isReverse, inUnits(loads_[arc]), inUnits(worst_[arc].first),
                worst_[arc].second};
    }

private:
    static std::size_t arcNumber(EdgeId edge, bool isReverse) {
        return 2 * std::size_t{index(edge)} + (isReverse ? 1 : 0);
    }

    std::vector<ArcShare> sharesOf(const NormalizedGraph& network, VertexId target) const {
        SourceDag dag = shortestPathDag(network, target);
        const auto zeros = countZeros(network, dag);
        IdVector<VertexId, FixedVolume> through(network.vertexCount());
        arrivals_.forEachFrom(
            target, backwards_.vertexCount(), [&](VertexId source, Volume volume) {
                through[network.arrival(target, source)] = volume << fractionBits_;
            });
        std::vector<ArcShare> shares;
        for (const VertexId v : dag.order | std::views::drop(1) | std::views::reverse) {
            if (through[v] == 0)
                continue;
            const auto isNextHop = [&](const Neighbour& next) {
                return dag.distance[next.vertex] + next.weight == dag.distance[v] &&
                       zeros[next.vertex] + (next.weight == 0 ? 1 : 0) == zeros[v];
            };
            auto ways = dag.tied[v] ? std::ranges::count_if(network.inArcs(v), isNextHop) : 1;
            for (const Neighbour& next : network.inArcs(v) | std::views::filter(isNextHop)) {
                const FixedVolume amount = through[v] / ways--;
                through[v] -= amount;
                through[next.vertex] += amount;
                const EdgeId edge = network.arc(next.arc).edge;
                shares.push_back(
                    {arcNumber(edge, next.arc != network.arcsOf(edge).front()), amount});
            }
        }
        return shares;
    }

    /// Only the targets whose traffic used a failed edge are routed again.
    std::vector<FixedVolume> loadsWithout(const FailureList& edges, const Control& control) const {
        const NormalizedGraph network(graphWithout(backwards_, edges),
                                      NormalizedGraph::Zeros::Kept);
        std::vector<FixedVolume> loads = loads_;
        for (std::size_t i = 0; i < targets_.size(); ++i) {
            if (std::ranges::none_of(edges, [&](Failure edge) {
                    return std::ranges::binary_search(
                        shares_[i], numberOf(edge), {},
                        [](const ArcShare& share) { return share.arc / 2; });
                }))
                continue;
            control.throwIfCancelled();
            for (const auto& [arc, amount] : shares_[i])
                loads[arc] -= amount;
            for (const auto& [arc, amount] : sharesOf(network, targets_[i]))
                loads[arc] += amount;
        }
        return loads;
    }

    Graph backwards_;
    Demands arrivals_;
    std::vector<VertexId> targets_;
    int fractionBits_;
    std::vector<FixedVolume> loads_;
    std::vector<std::vector<ArcShare>> shares_;
    std::vector<std::pair<FixedVolume, std::optional<EdgeId>>> worst_;
};

} // namespace

std::vector<ArcLoad> routeDemands(const Graph& graph, const Demands& demands,
                                  const LoadOptions& options, const Control& control) {
    if (graph.isReweighted())
        throw std::invalid_argument("traffic cannot be routed by negative lengths");
    const bool findsWorst = options.worst != LoadOptions::Worst::None;
    const double intactShare = findsWorst ? 4 / static_cast<double>(graph.edgeCount() + 4) : 1;
    LoadRouter router(graph, demands, options.failures);
    router.route(findsWorst, {control, Phase::Routing, 0, 0, intactShare});
    if (findsWorst)
        router.findWorst(singleFailures(graph, options.worst == LoadOptions::Worst::OverLinks),
                         {control, Phase::Routing, 0, intactShare, 1});

    std::vector<ArcLoad> arcs;
    for (const EdgeId edge : graph.edgeIds()) {
        arcs.push_back(router.loadOn(edge, false));
        if (!graph.edge(edge).directed)
            arcs.push_back(router.loadOn(edge, true));
    }
    return arcs;
}

} // namespace byway
