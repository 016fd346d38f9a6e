#include "core/analysis/sweep_comparer.h"

#include <bit>

namespace byway {
namespace {

/// Returns the bar that a pair must pass to be worse than `worst`.
template <class Lane>
LaneHarm<Lane>::Bar barOver(const std::optional<AffectedPair>& worst,
                            VertexId AffectedPair::* otherEnd) {
    using Real = LaneHarm<Lane>::Real;
    // No length is this many times another, yet its product with any is finite.
    constexpr double kBoundlessGain = 1e19;
    if (!worst)
        return {0, std::numeric_limits<Lane>::max()};
    if (!worst->after)
        return {.firstCut = static_cast<Lane>(index(*worst.*otherEnd))};
    // The margins let through all that rounding, here or in the lanes, could make a tie.
    const double gain = (worst->stretch() * (1 - 1e-12) - 1) * (1 - 1e-5);
    return {static_cast<Real>(std::min(gain, kBoundlessGain)), std::numeric_limits<Lane>::max()};
}

template <class Lane>
AffectedPair pairInLane(VertexId source, VertexId target, Lane before, Lane after) {
    return {source, target, before, after < kNoPathIn<Lane> ? Distance(after) : std::nullopt};
}

} // namespace

SweepRows::SweepRows(const SetQuestion& question, const NormalizedGraph& network,
                     const Elimination& order)
    : rowOf(question.graph.vertexCount()) {
    IdVector<VertexId, bool> isWanted(rowOf.size(), question.sample.hasAllPairs());
    if (question.demands.areModelled())
        for (const VertexId target : question.demands.reversed().sourcesIn(question.graph))
            isWanted[target] = true;
    else if (!question.sample.hasAllPairs())
        for (const VertexId source : question.sample.sources())
            question.demands.forEachFrom(source, rowOf.size(),
                                         [&](VertexId target, Volume) { isWanted[target] = true; });
    for (const Position position : order.positions() | std::views::reverse) {
        const VertexId target = network.original(order.vertexAt(position));
        if (isWanted[target] && network.arrival(target) == order.vertexAt(position)) {
            rowOf[target] = static_cast<std::uint32_t>(targets.size());
            targets.push_back(target);
            positions.push_back(position);
        }
    }
}

template <class Lane>
SweepComparer<Lane>::SweepComparer(const SetQuestion& asked, const FailureSet& failed,
                                   const SweepRows& rows, const SweepPlan<Lane>& before,
                                   const SweepPlan<Lane>& after)
    : trips_((rows.targets.size() + kRowsAtOnce - 1) / kRowsAtOnce), sums_(asked),
      question_(&asked), failed_(&failed), rows_(&rows), order_(&before.metric->order()),
      before_(before), after_(after) {
    const bool notesPairs = asked.wantsSufferers && !asked.demands.areListed();
    for (const VertexId target : rows.targets)
        targets_.push_back(
            {0, notesPairs ? barOver<Lane>({}, {}) : typename LaneHarm<Lane>::Bar(), 0, target});
}

template <class Lane>
void SweepComparer<Lane>::add(std::span<const VertexId> sources, const Control& control) {
    start(sources);
    for (std::size_t block = 0; block < trips_.size(); ++block) {
        control.throwIfCancelled();
        addBlock(block, failed_->contains(sources.front()));
        if ((block + 1) % (LaneHarm<Lane>::kMostTerms / kRowsAtOnce) == 0)
            emptyLanes();
    }
    emptyLanes();
    for (std::size_t lane = 0; lane < sources.size(); ++lane) {
        Harm& harm = ofSources_.at(lane);
        if (!question_->demands.areListed()) {
            harm.demandCut = harm.pairsCut;
            harm.addedTravel = harm.addedDistance;
        }
        question_->sample.add(sums_.sets.front(), harm);
        if (question_->wantsSufferers)
            sums_.sufferers.byVertex[sources[lane]].add(harm);
    }
}

template <class Lane>
void SweepComparer<Lane>::start(std::span<const VertexId> sources) {
    const bool hasDemands = question_->demands.areListed();
    sources_ = sources;
    ofSources_.fill({});
    const auto bar = hasDemands ? typename LaneHarm<Lane>::Bar() : barOver<Lane>({}, {});
    lanes_.leastGains.fill(bar.leastGain);
    lanes_.firstCuts.fill(bar.firstCut);
    std::vector<Position> positions;
    for (std::uint32_t lane = 0; const VertexId source : sources) {
        positions.push_back(order_->positionOf(source));
        lanes_.sources[lane] = static_cast<Lane>(index(source));
        const auto list = [&](VertexId target, Volume volume) {
            if (const auto row = rows_->rowOf[target])
                trips_[*row / kRowsAtOnce].push_back({volume, *row, lane});
        };
        list(source, 0);
        if (hasDemands)
            question_->demands.forEachFrom(source, rows_->rowOf.size(), list);
        ++lane;
    }
    raiseLeastAdded();
    before_.start(positions);
    after_.start(positions);
}

template <class Lane>
void SweepComparer<Lane>::addBlock(std::size_t block, bool haveFailed) {
    const std::size_t first = block * kRowsAtOnce;
    const std::span targets =
        std::span(targets_).subspan(first, std::min(kRowsAtOnce, targets_.size() - first));
    before_.next({rowsBefore_.data(), targets.size()});
    after_.next({rowsAfter_.data(), targets.size()});
    // A pair with a failed end counts towards the intact totals, but comes to no harm.
    for (std::size_t row = 0; row < targets.size(); ++row)
        if (haveFailed || failed_->contains(targets[row].vertex))
            rowsAfter_[row] = rowsBefore_[row];
    for (const Trip& trip : trips_[block]) {
        Lane& before = rowsBefore_[trip.row - first][trip.lane];
        Lane& after = rowsAfter_[trip.row - first][trip.lane];
        if (trip.volume == 0)
            before = after = kNoPathIn<Lane>;
        else if (before < kNoPathIn<Lane>)
            addTrip(trip, before, after);
    }
    trips_[block].clear();
    if (!question_->sample.hasAllPairs())
        return;
    for (std::uint32_t notable = lanes_.add(rowsBefore_.data(), rowsAfter_.data(), targets);
         notable != 0; notable &= notable - 1) {
        const auto row = static_cast<std::size_t>(std::countr_zero(notable));
        noteRow(targets[row], rowsBefore_[row], rowsAfter_[row]);
    }
}

/// The figures of all pairs come from the lanes, so a trip leaves those as they are.
template <class Lane>
void SweepComparer<Lane>::addTrip(const Trip& trip, Lane before, Lane after) {
    sums_.intact.harm.demandCut += trip.volume;
    sums_.intact.harm.addedTravel += Total{trip.volume} * before;
    if (after == before)
        return;
    const AffectedDemand pair{
        pairInLane(sources_[trip.lane], rows_->targets[trip.row], before, after), trip.volume};
    const auto keepingPairs = [](Harm& harm, auto change) {
        const std::pair kept(harm.pairsCut, harm.addedDistance);
        change();
        std::tie(harm.pairsCut, harm.addedDistance) = kept;
    };
    keepingPairs(ofSources_[trip.lane], [&] { ofSources_[trip.lane].add(pair, pair.volume); });
    if (question_->wantsSufferers)
        keepingPairs(sums_.sufferers.byVertex[pair.target],
                     [&] { sums_.sufferers.addAtTarget(pair, true); });
}

template <class Lane>
void SweepComparer<Lane>::noteRow(Target& target, const Lanes<Lane>& before,
                                  const Lanes<Lane>& after) {
    for (std::size_t lane = 0; lane < sources_.size(); ++lane) {
        if (before[lane] == after[lane] ||
            !lanes_.isNotable(lane, target, before[lane], after[lane]))
            continue;
        const AffectedPair pair =
            pairInLane(sources_[lane], target.vertex, before[lane], after[lane]);
        ofSources_[lane].noteWorst(pair);
        const auto bar = barOver<Lane>(ofSources_[lane].worst, &AffectedPair::target);
        lanes_.leastGains[lane] = bar.leastGain;
        lanes_.firstCuts[lane] = bar.firstCut;
        if (!question_->wantsSufferers)
            continue;
        Harm& atTarget = sums_.sufferers.byVertex[target.vertex];
        atTarget.noteWorst(pair);
        target.bar = barOver<Lane>(atTarget.worst, &AffectedPair::source);
        if (pair.after && after[lane] - before[lane] >= lanes_.leastAdded[lane]) {
            sums_.sufferers.noteHardestHit({pair, 1});
            raiseLeastAdded();
        }
    }
}

template <class Lane>
void SweepComparer<Lane>::raiseLeastAdded() {
    const std::vector<AffectedDemand>& hardest = sums_.sufferers.hardestHit;
    const bool isWanted = question_->wantsSufferers && !question_->demands.areListed();
    if (!isWanted || hardest.size() < question_->hardestKept)
        return lanes_.leastAdded.fill(isWanted ? 0 : kNoPathIn<Lane>);
    // Ties go by ids, and whole subtrees tie.
    const AffectedDemand& last = hardest.back();
    for (std::size_t lane = 0; lane < sources_.size(); ++lane)
        lanes_.leastAdded[lane] =
            static_cast<Lane>(*last.after - last.before + (sources_[lane] > last.source ? 1 : 0));
}

template <class Lane>
void SweepComparer<Lane>::emptyLanes() {
    for (std::size_t lane = 0; lane < kLaneCount; ++lane) {
        ofSources_[lane].pairsCut +=
            static_cast<std::uint64_t>(std::exchange(lanes_.cuts[lane], 0));
        ofSources_[lane].addedDistance +=
            LaneHarm<Lane>::wholeSum(std::exchange(lanes_.addedWrapped[lane], 0),
                                     std::exchange(lanes_.addedUpperHalves[lane], 0));
    }
}

template <class Lane>
void SweepComparer<Lane>::addTo(SetSums& total) const {
    total.add(sums_);
    const bool isEachOne = !question_->demands.areListed();
    if (isEachOne) {
        total.intact.harm.demandCut += lanes_.routed;
        total.intact.harm.addedTravel += lanes_.travel;
        total.sufferers.pairsDetoured += lanes_.detoured;
        total.sufferers.demandDetoured += lanes_.detoured;
    }
    if (question_->wantsSufferers)
        for (const Target& target : targets_)
            total.sufferers.byVertex[target.vertex].add(Harm{target.cut, target.added,
                                                             isEachOne ? target.cut : 0,
                                                             isEachOne ? target.added : 0});
}

template class SweepComparer<std::int32_t>;
template class SweepComparer<std::int64_t>;

} // namespace byway
