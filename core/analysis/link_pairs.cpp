#include "core/analysis/link_pairs.h"

#include "core/analysis/pair_search.h"
#include "core/analysis/source_harm.h"
#include "core/analysis/source_sample.h"
#include "core/graph/derived_graphs.h"
#include "core/oracles/runs/run_finder.h"
#include "core/support/parallel.h"

#include <mutex>
#include <numeric>

namespace byway {
namespace {

struct PairScore {
    /// These are negated, so that the worst pair sorts first, and of equals the first by number.
    Total cut = 0;
    Total travel = 0;
    LinkId first{};
    LinkId second{};

    auto operator<=>(const PairScore&) const = default;
};

void keepWorst(std::vector<PairScore>& scores, std::size_t top) {
    std::ranges::sort(scores);
    scores.resize(std::min(top, scores.size()));
}

/// Scores one link together with each other one.
class SecondFailures {
public:
    SecondFailures(const Graph& graph, const NormalizedGraph& intact, const LinkIndex& links,
                   const IdVector<LinkId, bool>& leads, LinkId first)
        : graph_(graph), intact_(intact), links_(links), leads_(leads), first_(first),
          network_(graphWithout(graph, links[first].edges), NormalizedGraph::Zeros::Kept),
          extra_(links.count()) {}

    void addSource(VertexId source, const Demands& demands, const Control& control) {
        const SourceDag before = shortestPathDag(intact_, source);
        const SourceTree tree(network_, shortestPathDag(network_, source));
        const SourceHarm prices(tree, demands, graph_.vertexCount());
        demands.forEachFrom(source, graph_.vertexCount(), [&](VertexId target, Volume volume) {
            const VertexId end = network_.arrival(source, target);
            if (before.distance[end] < kInfinite && tree.rankOf(end) == SourceTree::kUnreached)
                alone_.demandCut += volume;
        });
        // Each entry is the travel that the first link adds to the ranks before it.
        std::vector<Total> added(tree.size() + 1);
        for (Rank rank = 0; rank < tree.size(); ++rank)
            added[rank + 1] =
                added[rank] + Total{prices.volumeAt(rank)} *
                                  (tree[rank].distance - before.distance[tree[rank].vertex]);
        alone_.addedTravel += added.back();

        forEachFailedVertex(tree, control, [&](const FailedVertex& failed) {
            const LinkId second = *links_.find(network_.arc(tree[failed.rank].arc).edge);
            if (!isOwn(second))
                return;
            extra_[second].add(prices.of(failed, FailureKind::Link, nullptr));
            // What the second link cuts off no longer travels at all.
            forEachRange(tree, failed, FailureKind::Link, [&](const Run& run, Rank last) {
                if (run.excess >= kInfinite)
                    extra_[second].addedTravel -= added[last] - added[run.first];
            });
        });
    }

    std::vector<PairScore> scores(const PairChoice& choice) const {
        std::vector<PairScore> all;
        for (const LinkId second : firstIds<LinkId>(links_.count())) {
            const Total cut = alone_.demandCut + extra_[second].demandCut;
            if (const auto [low, high] = std::minmax(first_, second);
                isOwn(second) && choice.accepts(low, high, cut > 0))
                all.push_back({choice.isByAddedTravel ? 0 : -cut,
                               -alone_.addedTravel - extra_[second].addedTravel, low, high});
        }
        return all;
    }

private:
    /// Of two links that both lead, the earlier scores their pair.
    bool isOwn(LinkId second) const { return second > first_ || !leads_[second]; }

    const Graph& graph_;
    const NormalizedGraph& intact_;
    const LinkIndex& links_;
    const IdVector<LinkId, bool>& leads_;
    LinkId first_;
    NormalizedGraph network_;
    Harm alone_;
    IdVector<LinkId, Harm> extra_;
};

/// The order of the pairs does not depend on the sources that have no demand.
AnalysisOptions forRanking(AnalysisOptions options) {
    options.allPairs = options.allPairs && options.sample;
    return options;
}

} // namespace

FoundPairs searchLinkPairs(const Graph& graph, const LinkIndex& links, const PairChoice& choice,
                           std::size_t top, const AnalysisOptions& options,
                           const Control& control) {
    const NormalizedGraph intact(graph, NormalizedGraph::Zeros::Kept);
    const SourceSample sample(graph, forRanking(options));
    std::vector<LinkId> firsts;
    std::ranges::copy_if(firstIds<LinkId>(links.count()), std::back_inserter(firsts), choice.leads);
    IdVector<LinkId, bool> leads(links.count());
    for (const LinkId first : firsts)
        leads[first] = true;

    std::vector<PairScore> worst;
    std::size_t wanted = 0;
    std::mutex merging;
    parallelFor(firsts.size(), {control, Phase::Ranking}, [&](std::size_t i) {
        SecondFailures seconds(graph, intact, links, leads, firsts[i]);
        for (const VertexId source : sample.sources())
            seconds.addSource(source, options.demands, control);
        const std::vector<PairScore> scores = seconds.scores(choice);
        const std::scoped_lock lock(merging);
        wanted += scores.size();
        worst.insert(worst.end(), scores.begin(), scores.end());
        if (worst.size() / 2 > top)
            keepWorst(worst, top);
    });
    keepWorst(worst, top);

    std::vector<FailureList> sets;
    sets.reserve(worst.size());
    for (const PairScore& score : worst)
        sets.push_back((links[score.first].edges + links[score.second].edges).list());
    const SetHarms priced = harmOfSets(graph, sets, options, {control.stop, {}});

    // An estimate's cuts may have been made exact since the pairs were scored.
    std::vector<std::size_t> order(worst.size());
    std::iota(order.begin(), order.end(), 0);
    if (!choice.isByAddedTravel)
        std::ranges::stable_sort(order, std::greater(),
                                 [&](std::size_t i) { return priced.harms[i].severity(); });
    FoundPairs found{priced, {}, wanted};
    for (const std::size_t i : order) {
        found.harms[found.pairs.size()] = priced.harms[i];
        found.pairs.push_back({worst[i].first, worst[i].second});
    }
    return found;
}

LinkPairs worstLinkPairs(const Graph& graph, std::size_t top, const AnalysisOptions& options,
                         const Control& control) {
    const LinkIndex links(graph);
    const FoundPairs found = searchLinkPairs(graph, links, {}, top, options, control);
    LinkPairs result{static_cast<const SetHarms&>(found), {}};
    for (const auto& [first, second] : found.pairs)
        result.pairs.push_back({links[first].firstEdge(), links[second].firstEdge()});
    return result;
}

double linkPairSeconds(const Graph& graph, const AnalysisOptions& options) {
    const auto rows = static_cast<double>(
        LinkIndex(graph).count() * SourceSample(graph, forRanking(options)).sources().size());
    return 85e-9 * rows * static_cast<double>(graph.vertexCount() + graph.edgeCount());
}

} // namespace byway
