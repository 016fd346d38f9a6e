#include "core/analysis/source_harm.h"

namespace byway {

SourceHarm::SourceHarm(const SourceTree& tree, const Demands& demands, std::size_t vertexCount,
                       const DeadEnds* folded)
    : tree_(tree), folded_(folded),
      firstSource_(folded ? folded->firstAt(tree[0].vertex) : tree[0].vertex),
      sums_(tree.size() + 1), climbSums_(tree.size() + 1) {
    const VertexId source = tree[0].vertex;
    const auto pairsTo = [&](VertexId target) {
        return folded ? folded->weightOf(source) * folded->weightOf(target) : 1;
    };
    demands.forEachFrom(source, vertexCount, [&](VertexId target, Volume volume) {
        if (const Rank rank = tree.rankOf(tree.network().arrival(source, target));
            rank != SourceTree::kUnreached)
            sums_[rank + 1].volume = volume * pairsTo(target);
    });
    for (Rank rank = 1; rank < tree.size(); ++rank)
        if (const VertexId target = tree.network().original(tree[rank].vertex); target != source)
            sums_[rank + 1].pairs = pairsTo(target);
    for (Rank rank = 0; rank < tree.size(); ++rank) {
        const ClimbSums& before = climbSums_[rank];
        climbSums_[rank + 1].byPair =
            before.byPair + Total{tree[rank].climb} * sums_[rank + 1].pairs;
        climbSums_[rank + 1].byVolume =
            before.byVolume + Total{tree[rank].climb} * sums_[rank + 1].volume;
        sums_[rank + 1].pairs += sums_[rank].pairs;
        sums_[rank + 1].volume += sums_[rank].volume;
    }
}

Harm SourceHarm::intact() const {
    Harm totals{.demandCut = sums_.back().volume};
    for (Rank rank = 0; rank < tree_.size(); ++rank)
        totals.addedTravel += Total{volumeAt(rank)} * tree_[rank].distance;
    return totals;
}

AffectedPair SourceHarm::pairAt(Rank rank, Length excess) const {
    const NormalizedGraph& network = tree_.network();
    const SourceTree::Node& node = tree_[rank];
    return {tree_[0].vertex, network.original(node.vertex), node.distance,
            toDistance(node.distance + excess)};
}

void SourceHarm::noteWorstIn(const Run& run, Rank last, Harm& harm) const {
    for (Rank rank = run.first; rank < last; ++rank)
        if (const AffectedPair pair =
                pairAt(rank, run.excess + (run.climbs ? tree_[rank].climb : 0));
            volumeAt(rank) > 0 && pair.after != pair.before)
            harm.noteWorst(folded_ && !pair.after ? folded_->firstCutLike(pair) : pair);
}

Harm SourceHarm::of(const FailedVertex& failed, FailureKind kind,
                    const std::optional<AffectedPair>* worstSoFar) const {
    const AffectedPair* worst = worstSoFar && *worstSoFar ? &**worstSoFar : nullptr;
    const bool isCut = worst && !worst->after;
    const bool cutsMayBeWorst = worstSoFar && (!isCut || firstSource_ <= worst->source);
    // No target is nearer than the failure, so a range that adds less than this holds no worse
    // pair.
    Length notable = isCut || !worstSoFar ? kInfinite : 1;
    if (const auto nearest = static_cast<double>(tree_[failed.rank].distance);
        worst && !isCut && nearest > 0) {
        const double gain = static_cast<double>(*worst->after - worst->before) * (1 - 1e-9) /
                            static_cast<double>(worst->before);
        notable =
            static_cast<Length>(std::clamp(nearest * gain, 1.0, static_cast<double>(kInfinite)));
    }
    Harm harm;
    Sums cut;
    ClimbSums added;
    forEachRange(
        tree_, failed, kind, [&](const Run& run, Rank last) __attribute__((always_inline)) {
            const Length pairs = pairsIn(run.first, last);
            const Volume volume = sums_[last].volume - sums_[run.first].volume;
            bool mayBeWorst = cutsMayBeWorst;
            if (run.excess >= kInfinite) {
                cut.pairs += pairs;
                cut.volume += volume;
            } else {
                added.byPair += Total{run.excess} * pairs;
                added.byVolume += Total{run.excess} * volume;
                mayBeWorst = run.excess >= notable;
                if (run.climbs) {
                    added.byPair += climbSums_[last].byPair - climbSums_[run.first].byPair;
                    added.byVolume += climbSums_[last].byVolume - climbSums_[run.first].byVolume;
                    mayBeWorst = run.excess + tree_[run.first].climb >= notable;
                }
            }
            if (mayBeWorst && volume > 0) [[unlikely]]
                noteWorstIn(run, last, harm);
        });
    harm.pairsCut = static_cast<std::uint64_t>(cut.pairs);
    harm.demandCut = cut.volume;
    harm.addedDistance = added.byPair;
    harm.addedTravel = added.byVolume;
    return harm;
}

} // namespace byway
