#include "core/analysis/equilibrium/closures.h"
#include "core/analysis/set_sums.h"

#include <stdexcept>

namespace byway {

int timePlacesOf(const Equilibrium& start) {
    constexpr double kMostPlaces = 15;
    double longest = 0;
    for (const VertexId source : start.graph().vertexIds())
        for (const Trip& trip : start.tripsFrom(source))
            longest = std::max(longest, trip.time.value_or(0));
    return static_cast<int>(std::clamp(8 - std::floor(std::log10(longest)), 0.0, kMostPlaces));
}

SampleTotals sampleTotalsOf(const Equilibrium& network, int timePlaces) {
    const double unitsInOne = std::pow(10.0, timePlaces);
    SampleTotals sampleTotals{.hasAllPairs = false};
    for (const VertexId source : network.graph().vertexIds()) {
        sampleTotals.sourceCount += network.tripsFrom(source).empty() ? 0 : 1;
        for (const Trip& trip : network.tripsFrom(source)) {
            if (trip.time.value_or(0) * unitsInOne > static_cast<double>(kLongestPath))
                throw std::overflow_error("a trip's time is too great to count");
            sampleTotals.routedDemand += trip.time ? trip.volume : 0;
        }
    }
    sampleTotals.sampledSources = sampleTotals.sourceCount;
    sampleTotals.travel = static_cast<Total>(std::round(network.figures().travel * unitsInOne));
    return sampleTotals;
}

double resolutionOf(const Equilibrium& before, const Equilibrium& after) {
    constexpr double kTimesTotalError = 50;
    const double error = before.figures().error + after.figures().error;
    return std::min(kTimesTotalError * error, std::sqrt(error));
}

CongestedImpact congestedImpact(const Equilibrium& before, const Equilibrium& after,
                                std::size_t hardestKept) {
    const int places = timePlacesOf(before);
    const double unitsInOne = std::pow(10.0, places);
    const double resolution = resolutionOf(before, after);
    const SampleTotals left = sampleTotalsOf(after, places);
    const FailureSet failed(after.failures());
    CongestedImpact impact{{sampleTotalsOf(before, places)}};
    impact.byVertex.resize(before.graph().vertexCount());
    impact.demandAtFailed = demandAtFailed(before.graph(), after.failures(), before.demands());

    Total travelLost = 0;
    Sufferers hardest{.hardestKept = hardestKept};
    const auto compare = [&](VertexId source, const Trip& was, const Trip& now) {
        AffectedDemand pair{{source, was.target, std::llround(*was.time * unitsInOne)}, was.volume};
        if (now.time)
            pair.after = std::llround(*now.time * unitsInOne);
        else
            travelLost += Total{pair.before} * pair.volume;
        if (failed.contains(source) || failed.contains(was.target) ||
            (now.time && std::abs(*now.time - *was.time) <= resolution * *was.time))
            return;
        Harm harm;
        harm.add(pair, pair.volume);
        if (harm.addedTravel < 0) {
            harm.worst.reset();
            ++impact.pairsFaster;
            impact.demandFaster += pair.volume;
        } else if (harm.addedTravel > 0) {
            ++impact.pairsDetoured;
            impact.demandDetoured += pair.volume;
        }
        if (harm.worst && hardestKept > 0)
            hardest.noteHardestHit(pair);
        harm.pairsCut = 0;
        harm.addedDistance = 0;
        for (Harm* sum : {&impact.harm, &impact.byVertex[source], &impact.byVertex[was.target]})
            sum->add(harm);
    };
    for (const VertexId source : before.graph().vertexIds())
        for (auto now = after.tripsFrom(source).begin(); const Trip& was : before.tripsFrom(source))
            if (const Trip& same = *now++; was.time)
                compare(source, was, same);

    const Total added = left.travel - (impact.travel - travelLost);
    // Each trip's time was rounded too, by less than one unit.
    const double error = before.figures().error * static_cast<double>(impact.travel) +
                         after.figures().error * static_cast<double>(left.travel) +
                         static_cast<double>(impact.routedDemand);
    impact.rawAddedTravel = added;
    impact.harm.addedTravel = std::abs(static_cast<double>(added)) > error ? added : 0;
    impact.hardestHit = std::move(hardest.hardestHit);
    return impact;
}

} // namespace byway
