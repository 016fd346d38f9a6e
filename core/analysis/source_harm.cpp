#include "core/analysis/source_harm.h"

namespace byway {

SourceHarm::SourceHarm(const SourceTree& tree, const Demands& demands, std::size_t vertexCount,
                       const DeadEnds* folded)
    : tree_(tree), folded_(folded), sums_(tree.size() + 1), climbSums_(tree.size() + 1) {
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
    const Network& network = tree_.network();
    const SourceTree::Node& node = tree_[rank];
    return {tree_[0].vertex, network.original(node.vertex), node.distance,
            toDistance(node.distance + excess)};
}

Harm SourceHarm::of(const FailedVertex& failed, FailureKind kind,
                    const std::optional<AffectedPair>* worstSoFar) const {
    const AffectedPair* worst = worstSoFar && *worstSoFar ? &**worstSoFar : nullptr;
    // No target is nearer than the failure, so a range that adds no more than this holds no worse
    // pair.
    const auto nearest = static_cast<double>(tree_[failed.rank].distance);
    const bool isCut = worst && !worst->after;
    const double harmless = isCut                  ? std::numeric_limits<double>::infinity()
                            : worst && nearest > 0 ? nearest * (worst->stretch() * (1 - 1e-9) - 1)
                                                   : 0;
    Harm harm;
    forEachRange(tree_, failed, kind, [&](const Run& run, Rank last) {
        const Length pairs = pairsIn(run.first, last);
        if (pairs == 0)
            return;
        const Volume volume = sums_[last].volume - sums_[run.first].volume;
        const auto excessAt = [&](Rank rank) {
            return run.excess + (run.climbs ? tree_[rank].climb : 0);
        };
        bool mayBeWorst = false;
        if (run.excess >= kInfinite) {
            harm.pairsCut += pairs;
            harm.demandCut += volume;
            mayBeWorst = !isCut || (folded_ ? folded_->firstAt(tree_[0].vertex)
                                            : tree_[0].vertex) <= worst->source;
        } else {
            Length added = excessAt(run.first);
            mayBeWorst = added > 0 && static_cast<double>(added) > harmless;
            if (run.climbs) {
                added -= tree_[run.first].climb;
                harm.addedDistance += climbSums_[last].byPair - climbSums_[run.first].byPair;
                harm.addedTravel += climbSums_[last].byVolume - climbSums_[run.first].byVolume;
            }
            harm.addedDistance += Total{added} * pairs;
            harm.addedTravel += Total{added} * volume;
        }
        if (!mayBeWorst || !worstSoFar || volume == 0)
            return;
        for (Rank rank = run.first; rank < last; ++rank)
            if (const AffectedPair pair = pairAt(rank, excessAt(rank));
                volumeAt(rank) > 0 && pair.after != pair.before)
                harm.noteWorst(folded_ && !pair.after ? folded_->firstCutLike(pair) : pair);
    });
    return harm;
}

} // namespace byway
