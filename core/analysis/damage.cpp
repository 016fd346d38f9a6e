#include "core/analysis/damage.h"

#include "core/analysis/known_cuts.h"
#include "core/analysis/rerouter.h"
#include "core/analysis/source_sample.h"
#include "core/analysis/two_way_cuts.h"
#include "core/oracles/runs/run_finder.h"
#include "core/paper/tables/explanation.h"
#include "core/support/parallel.h"
#include "core/support/pool.h"

namespace byway {
namespace {

class Sweep {
public:
    Sweep(const Graph& graph, const AnalysisOptions& options, Method method)
        : graph_(graph), method_(method), network_(graph, Network::Zeros::Kept),
          demands_(options.demands), slots_(graph, options.links), sample_(graph, options),
          sums_(std::vector<HarmSum>(slots_.count() + 1)) {}

    const SourceSample& sample() const { return sample_; }
    std::size_t done() const { return done_; }

    /// This must come before the first source, if an estimate will be asked for.
    void findKnownCuts(const Control& control) {
        if (demands_.areListed())
            return;
        exactCuts_ = twoWayCuts(network_, slots_);
        if (!exactCuts_)
            known_.emplace(
                graph_, network_, slots_,
                sample_.sources().first(std::min<std::size_t>(4, sample_.sources().size())),
                control);
    }

    void advance(std::size_t count, const Control& control) {
        const auto all = static_cast<double>(sample_.sources().size());
        const Stage stage{control, Phase::Ranking, 0, static_cast<double>(done_) / all,
                          static_cast<double>(done_ + count) / all};
        parallelFor(count, stage, [&](std::size_t i) {
            sums_.use([&](std::vector<HarmSum>& sums) {
                addSource(sample_.sources()[done_ + i], sums, control);
            });
        });
        done_ += count;
    }

    WeakPoints result() const {
        WeakPoints points{sample_.scope(sumAt(slots_.count()), done_), {}, {}, {}};
        for (const VertexId vertex : graph_.vertexIds())
            points.vertices.push_back({harmAt(index(vertex)), vertex});
        for (const EdgeId edge : graph_.edgeIds())
            points.edges.push_back({harmAt(slots_.firstEdge + index(edge)), edge});
        for (std::size_t slot = slots_.firstLink; slot < slots_.count(); ++slot)
            points.links.push_back(
                {harmAt(slot), (*slots_.links)[idAt<LinkId>(slot - slots_.firstLink)].firstEdge()});
        for (auto* ranking : {&points.vertices, &points.edges, &points.links})
            std::ranges::stable_sort(*ranking, std::greater(), &Harm::severity);
        return points;
    }

private:
    void addSource(VertexId source, std::vector<HarmSum>& sums, const Control& control) const {
        const SourceTree tree(network_, shortestPathDag(network_, source));
        const SourceHarm prices(tree, demands_, graph_.vertexCount());
        sample_.add(sums.back(), prices.intact());
        const auto add = [&](std::size_t slot, Harm harm) {
            if (known_ && harm.pairsCut > 0)
                harm.demandCut -= known_->countedFor(slot, source);
            sample_.add(sums[slot], harm);
        };
        if (method_ == Method::Search)
            return searchBelowEach(tree, prices, control, add);
        forEachFailedVertex(tree, control, [&](const FailedVertex& failed) {
            slots_.forEachAt(tree, failed.rank, [&](FailureKind kind, std::size_t slot) {
                add(slot, prices.of(failed, kind, &sums[slot].harm.worst));
            });
        });
    }

    void searchBelowEach(const SourceTree& tree, const SourceHarm& prices, const Control& control,
                         auto add) const {
        Rerouter rerouter(tree, graph_, network_, {});
        for (Rank rank = 1; rank < tree.size(); ++rank) {
            control.throwIfCancelled();
            // A zone's way back to itself is no pair, and may repeat a link.
            if (prices.pairsIn(rank, rank + 1) == 0)
                continue;
            const EdgeId edge = network_.arc(tree[rank].arc).edge;
            slots_.forEachAt(tree, rank, [&](FailureKind kind, std::size_t slot) {
                Harm harm;
                for (const auto& [below, distance] : rerouter.changesUnder(
                         kind == FailureKind::Vertex ? ElementSet{tree[rank].vertex}
                         : kind == FailureKind::Edge ? ElementSet{edge}
                                                     : slots_.links->linkOf(edge).edges))
                    if (prices.pairsIn(below, below + 1) > 0)
                        harm.add(prices.pairAt(below, distance - tree[below].distance),
                                 prices.volumeAt(below));
                add(slot, harm);
            });
        }
    }

    HarmSum sumAt(std::size_t slot) const {
        HarmSum sum;
        for (const std::vector<HarmSum>& sums : sums_.all())
            sum.add(sums[slot]);
        return sum;
    }

    Harm harmAt(std::size_t slot) const {
        Harm harm = sample_.estimate(sumAt(slot), done_);
        if (exactCuts_ && (*exactCuts_)[slot].worst) {
            harm.pairsCut = (*exactCuts_)[slot].pairsCut;
            harm.demandCut = harm.pairsCut;
            harm.cutError = 0;
            harm.noteWorst(*(*exactCuts_)[slot].worst);
        } else if (known_ && known_->example(slot)) {
            harm.cutError = harm.cutError > 0 ? harm.cutError : sample_.unseenError(done_);
            harm.demandCut = std::max<Total>(harm.demandCut + known_->total(slot), 1);
            harm.pairsCut = static_cast<std::uint64_t>(harm.demandCut);
            harm.noteWorst(*known_->example(slot));
        }
        return harm;
    }

    const Graph& graph_;
    Method method_;
    Network network_;
    Demands demands_;
    FailureSlots slots_;
    SourceSample sample_;
    std::optional<std::vector<Harm>> exactCuts_;
    std::optional<KnownCuts> known_;
    /// Each list has a sum for each slot, and then one for the intact graph.
    Pool<std::vector<HarmSum>> sums_;
    std::size_t done_ = 0;
};

WeakPoints sweepBy(Method method, const Graph& graph, const AnalysisOptions& options,
                   const Control& control, const std::function<void(WeakPoints)>& onEstimate) {
    Sweep sweep(graph, options, method);
    const std::size_t all = sweep.sample().sources().size();
    // The first batch is about a second's work, and the later ones grow to 32 times that.
    const std::size_t least =
        std::max<std::size_t>(32, 4'000'000 / (graph.vertexCount() + graph.edgeCount() + 1));
    const std::size_t first = onEstimate ? std::min(least, all) : all;
    if (first < sweep.sample().sourceCount())
        sweep.findKnownCuts(control);
    for (std::size_t batch = first; sweep.done() < all;
         batch = std::min(batch + batch / 2, 32 * least)) {
        if (sweep.done() > 0)
            onEstimate(sweep.result());
        sweep.advance(std::min(batch, all - sweep.done()), control);
    }
    return sweep.result();
}

} // namespace

WeakPoints findWeakPoints(const Graph& graph, const AnalysisOptions& options,
                          const Control& control,
                          const std::function<void(WeakPoints)>& onEstimate) {
    return sweepBy(Method::Runs, graph, options, control, onEstimate);
}

WeakPoints findWeakPointsBySearch(const Graph& graph, const AnalysisOptions& options,
                                  const Control& control,
                                  const std::function<void(WeakPoints)>& onEstimate) {
    return sweepBy(Method::Search, graph, options, control, onEstimate);
}

} // namespace byway
