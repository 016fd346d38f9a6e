#include "core/analysis/ranking_sweep.h"

#include "core/analysis/dead_end_cuts.h"
#include "core/analysis/rerouter.h"
#include "core/analysis/two_way_cuts.h"
#include "core/oracles/runs/run_finder.h"
#include "core/support/memory.h"
#include "core/support/parallel.h"

namespace byway {

// Search is the reference, and folds nothing. A sample that was asked for is of the graph's own
// vertices.
RankingSweep::RankingSweep(const Graph& graph, const FailureSlots& slots,
                           const AnalysisOptions& options, Method method, const Control& control)
    : graph_(graph), slots_(slots), method_(method), demands_(options.demands),
      folded_(graph, method == Method::Runs && !demands_.areListed() && !options.sample),
      network_(folded_.core(), NormalizedGraph::Zeros::Kept), sample_(graph, options),
      deadEndCuts_(deadEndCuts(graph, folded_, slots, control)),
      sums_(std::vector<HarmSum>(slots.count() + 1)) {
    sample_.dropIf([&](VertexId source) { return folded_.weightOf(source) == 0; });
}

void RankingSweep::findKnownCuts(const Control& control) {
    if (demands_.areListed())
        return;
    exactCuts_ = twoWayCuts(NormalizedGraph(graph_, NormalizedGraph::Zeros::Kept), slots_);
    if (!exactCuts_)
        known_.emplace(folded_, network_, slots_,
                       sample_.sources().first(std::min<std::size_t>(4, sample_.sources().size())),
                       control);
}

void RankingSweep::advance(std::size_t count, const Control& control) {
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

SlotHarms RankingSweep::result() const {
    SlotHarms result{sample_.sampleTotals(sumAt(slots_.count()), done_), {}};
    result.answeredBy = method_;
    result.routedDemand += deadEndCuts_.back().demandCut;
    result.travel += deadEndCuts_.back().addedTravel;
    result.sourceCount += folded_.branches().size();
    for (const VertexId source : sample_.sources().first(done_))
        result.sampledSources += static_cast<std::size_t>(folded_.weightOf(source) - 1);
    result.harms.reserve(slots_.count());
    for (std::size_t slot = 0; slot < slots_.count(); ++slot)
        result.harms.push_back(harmAt(slot));
    return result;
}

void RankingSweep::searchBelowEach(const SourceTree& tree, const SourceHarm& prices,
                                   const Control& control, auto add) const {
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

void RankingSweep::addSource(VertexId source, std::vector<HarmSum>& sums,
                             const Control& control) const {
    const SourceTree tree(network_, shortestPathDag(network_, source));
    const SourceHarm prices(tree, demands_, graph_.vertexCount(), &folded_);
    sample_.add(sums.back(), prices.intact());
    const auto add = [&](std::size_t slot, Harm harm) {
        if (known_ && harm.pairsCut > 0)
            harm.demandCut -= known_->countedFor(slot, source);
        sample_.add(sums[slot], harm);
    };
    if (method_ == Method::Search)
        return searchBelowEach(tree, prices, control, add);
    forEachFailedVertex(tree, control, [&](const FailedVertex& failed) {
        // The sums are too many for the cache, and the ranks come in descending order.
        if (constexpr Rank kAhead = 3; failed.rank > kAhead)
            slots_.forEachAt(tree, failed.rank - kAhead, [&](FailureKind, std::size_t slot) {
                for (std::size_t byte = 0; byte < sizeof(HarmSum); byte += 64)
                    prefetchLine(reinterpret_cast<const char*>(&sums[slot]) + byte);
                prefetchLine(&sums[slot].addedSquares);
            });
        slots_.forEachAt(tree, failed.rank, [&](FailureKind kind, std::size_t slot) {
            add(slot, prices.of(failed, kind, &sums[slot].harm.worst));
        });
    });
}

HarmSum RankingSweep::sumAt(std::size_t slot) const {
    HarmSum sum;
    for (const std::vector<HarmSum>& sums : sums_.all())
        sum.add(sums[slot]);
    return sum;
}

Harm RankingSweep::harmAt(std::size_t slot) const {
    Harm harm = sample_.estimate(sumAt(slot), done_);
    const auto allowForUnseen = [&] {
        harm.cutError = harm.cutError > 0 ? harm.cutError : sample_.unseenError(done_);
    };
    if (known_ && known_->example(slot)) {
        allowForUnseen();
        harm.demandCut = std::max<Total>(harm.demandCut + known_->total(slot), 1);
        harm.pairsCut = static_cast<std::uint64_t>(harm.demandCut);
        harm.noteWorst(*known_->example(slot));
    }
    if (deadEndCuts_[slot].worst) {
        harm.add(deadEndCuts_[slot]);
        // A root may cut the core as well. Any other such failure does nothing more.
        if (slot < slots_.firstEdge && folded_.weightOf(idAt<VertexId>(slot)) > 0)
            allowForUnseen();
    }
    if (exactCuts_ && (*exactCuts_)[slot].worst) {
        harm.pairsCut = (*exactCuts_)[slot].pairsCut;
        harm.demandCut = harm.pairsCut;
        harm.cutError = 0;
        harm.noteWorst(*(*exactCuts_)[slot].worst);
    }
    return harm;
}

} // namespace byway
