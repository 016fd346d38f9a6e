#include "core/analysis/link_pricer.h"

#include "core/graph/derived_graphs.h"

namespace byway {

PricingQuestion::PricingQuestion(const Solver& answerer, const Demands& traffic,
                                 std::span<const CandidateLink> links, Length unitsInOne)
    : solver(answerer), demands(traffic), candidates(links), subdivision(unitsInOne),
      targets(traffic.reversed().sourcesIn(answerer.graph())),
      columnOf(answerer.graph().vertexCount()) {
    for (std::uint32_t column = 0; const VertexId target : targets)
        columnOf[target] = column++;
    if (!solver.oracle() && targets.size() < candidates.size())
        backwards.emplace(reversedGraph(solver.graph()));
}

void LinkPricer::addSource(VertexId source, Total times, std::span<LinkSaving> savings) {
    control_.throwIfCancelled();
    const Solver& solver = question_.solver;
    const IdVector<VertexId, Distance> from = solver.distancesFrom(source, failure_, control_);
    connected_.clear();
    cut_.clear();
    IdVector<VertexId, Distance> intact;
    question_.demands.forEachFrom(source, from.size(), [&](VertexId target, Volume volume) {
        if (from[target])
            return connected_.push_back({question_.columnOf[target], volume, scaled(from[target])});
        if (intact.empty())
            intact = solver.distancesFrom(source, {}, control_);
        if (intact[target])
            cut_.push_back({question_.columnOf[target], volume, kInfinite});
    });
    for (std::size_t i = 0; const CandidateLink& link : question_.candidates) {
        // A link helps only where it is the shorter way to its far end, which holds one way at
        // most.
        const auto cross = [&](VertexId a, VertexId b) {
            if (const Length reach = scaled(from[a]) + link.length;
                reach < scaled(from[b]) && (a == source || !solver.graph().isZone(a)))
                addSaving(b, reach, times, savings[i]);
        };
        cross(link.a, link.b);
        if (link.isTwoWay)
            cross(link.b, link.a);
        ++i;
    }
}

const std::vector<Length>& LinkPricer::onwardFrom(VertexId exit) {
    // A single query of an oracle costs about as much as this many entries of a row.
    constexpr std::size_t kEntriesAQuery = 8;
    const auto [entry, isNew] = onward_.try_emplace(exit);
    std::vector<Length>& row = entry->second;
    if (!isNew)
        return row;
    const Solver& solver = question_.solver;
    const auto fill = [&](auto distanceTo) {
        row.reserve(question_.targets.size());
        for (const VertexId target : question_.targets)
            row.push_back(scaled(distanceTo(target)));
    };
    if (solver.graph().isZone(exit)) {
        // No path goes on from a zone.
        fill([&](VertexId target) { return target == exit ? Distance(0) : std::nullopt; });
    } else if (question_.backwards) {
        for (const VertexId target : std::span(question_.targets).subspan(intoTargets_.size()))
            intoTargets_.push_back(question_.backwards->distancesFrom(target, failure_, control_));
        fill([&](VertexId target) { return intoTargets_[question_.columnOf[target]][exit]; });
    } else if (const Method method = solver.methodFor({{}, {}, failure_});
               method != Method::Search && method != Method::Hierarchy &&
               kEntriesAQuery * question_.targets.size() < question_.columnOf.size()) {
        fill([&](VertexId target) { return solver.distance({exit, target, failure_}, control_); });
    } else {
        const auto all = solver.distancesFrom(exit, failure_, control_);
        fill([&](VertexId target) { return all[target]; });
    }
    return row;
}

void LinkPricer::addSaving(VertexId exit, Length reach, Total times, LinkSaving& saving) {
    const std::vector<Length>& onward = onwardFrom(exit);
    Total travel = 0;
    for (const Trip& trip : connected_)
        travel +=
            Total{std::max<Length>(trip.distance - reach - onward[trip.column], 0)} * trip.volume;
    saving.travelSaved += times * travel;
    for (const Trip& trip : cut_)
        saving.cutSaved += onward[trip.column] < kInfinite ? times * trip.volume : 0;
}

} // namespace byway
