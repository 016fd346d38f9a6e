#include "core/analysis/link_pairs.h"

#include "core/analysis/source_harm.h"
#include "core/analysis/source_sample.h"
#include "core/graph/derived_graphs.h"
#include "core/graph/links.h"
#include "core/oracles/runs/run_finder.h"
#include "core/support/parallel.h"

namespace byway {
namespace {

struct PairScore {
    /// These are negated, so that the worst pair sorts first, and of equals the first by number.
    Total cut = 0;
    Total travel = 0;
    std::size_t first = 0;
    std::size_t second = 0;

    auto operator<=>(const PairScore&) const = default;
};

void keepWorst(std::vector<PairScore>& scores, std::size_t top) {
    std::ranges::sort(scores);
    scores.resize(std::min(top, scores.size()));
}

/// Scores one link together with each later one.
class SecondFailures {
public:
    SecondFailures(const Graph& graph, const Network& intact, const LinkIndex& links,
                   std::size_t first)
        : graph_(graph), intact_(intact), links_(links), first_(first),
          network_(graphWithout(graph, links.edgesOf(first))), extra_(links.count()) {}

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
                added[rank] +
                Total{prices.volumeAt(rank)} * (network_.unlift(tree[rank].distance) -
                                                intact_.unlift(before.distance[tree[rank].vertex]));
        alone_.addedTravel += added.back();

        forEachFailedVertex(tree, control, [&](const FailedVertex& failed) {
            const std::size_t second = links_.linkOf(network_.arc(tree[failed.rank].arc).edge);
            if (second < first_)
                return;
            extra_[second].add(prices.of(failed, FailureKind::Link, nullptr));
            // What the second link cuts off no longer travels at all.
            forEachRange(tree, failed, FailureKind::Link, [&](const Run& run, Rank last) {
                if (run.excess >= kInfinite)
                    extra_[second].addedTravel -= added[last] - added[run.first];
            });
        });
    }

    std::vector<PairScore> scores() const {
        std::vector<PairScore> all;
        for (std::size_t second = first_ + 1; second < links_.count(); ++second)
            all.push_back({-alone_.demandCut - extra_[second].demandCut,
                           -alone_.addedTravel - extra_[second].addedTravel, first_, second});
        return all;
    }

private:
    const Graph& graph_;
    const Network& intact_;
    const LinkIndex& links_;
    std::size_t first_;
    Network network_;
    Harm alone_;
    std::vector<Harm> extra_;
};

/// The order of the pairs does not depend on the sources that have no demand.
AnalysisOptions forRanking(AnalysisOptions options) {
    options.allPairs = options.allPairs && options.sample;
    return options;
}

} // namespace

LinkPairs worstLinkPairs(const Graph& graph, std::size_t top, const AnalysisOptions& options,
                         const Control& control) {
    const Network intact(graph);
    const LinkIndex links(graph);
    const SourceSample sample(graph, forRanking(options));
    std::vector<PairScore> worst;
    std::mutex merging;
    parallelFor(links.count(), {control, Phase::Ranking}, [&](std::size_t first) {
        SecondFailures seconds(graph, intact, links, first);
        for (const VertexId source : sample.sources())
            seconds.addSource(source, options.demands, control);
        const std::scoped_lock lock(merging);
        std::ranges::copy(seconds.scores(), std::back_inserter(worst));
        if (worst.size() / 2 > top)
            keepWorst(worst, top);
    });
    keepWorst(worst, top);

    std::vector<FailureList> sets;
    std::vector<std::array<EdgeId, 2>> pairs;
    for (const PairScore& score : worst) {
        pairs.push_back({links.firstEdge(score.first), links.firstEdge(score.second)});
        sets.push_back(links.edgesOf(score.first));
        std::ranges::copy(links.edgesOf(score.second), std::back_inserter(sets.back()));
    }
    return {harmOfSets(graph, sets, options, {control.stop, {}}), std::move(pairs)};
}

double linkPairSeconds(const Graph& graph, const AnalysisOptions& options) {
    const auto rows = static_cast<double>(
        LinkIndex(graph).count() * SourceSample(graph, forRanking(options)).sources().size());
    return 85e-9 * rows * static_cast<double>(graph.vertexCount() + graph.edgeCount());
}

} // namespace byway
