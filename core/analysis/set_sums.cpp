#include "core/analysis/set_sums.h"

namespace byway {

void Sufferers::addAtTarget(const AffectedDemand& pair, bool listsCuts) {
    byVertex[pair.target].add(pair, pair.volume);
    if (pair.volume == 0 || pair.after == pair.before)
        return;
    pairsDetoured += pair.after ? 1 : 0;
    demandDetoured += pair.after ? pair.volume : 0;
    if (pair.after || listsCuts)
        noteHardestHit(pair);
}

void Sufferers::noteHardestHit(const AffectedDemand& pair) {
    const auto order = [](const AffectedDemand& of) {
        return std::tuple(of.after.has_value(),
                          -Total{of.volume} * (of.after ? *of.after - of.before : 1), of.source,
                          of.target);
    };
    if (hardestHit.size() == hardestKept && order(hardestHit.back()) < order(pair))
        return;
    hardestHit.insert(std::ranges::upper_bound(hardestHit, order(pair), {}, order), pair);
    hardestHit.resize(std::min(hardestHit.size(), hardestKept));
}

void Sufferers::add(const Sufferers& other) {
    for (const VertexId v : firstIds<VertexId>(other.byVertex.size()))
        byVertex[v].add(other.byVertex[v]);
    pairsDetoured += other.pairsDetoured;
    demandDetoured += other.demandDetoured;
    for (const AffectedDemand& pair : other.hardestHit)
        noteHardestHit(pair);
}

SetSums::SetSums(const SetQuestion& question) : sets(question.sets.size()) {
    sufferers.hardestKept = question.hardestKept;
    sufferers.byVertex.resize(question.wantsSufferers ? question.graph.vertexCount() : 0);
}

void SetSums::add(const SetSums& other) {
    for (std::size_t set = 0; set < sets.size(); ++set)
        sets[set].add(other.sets[set]);
    intact.add(other.intact);
    sufferers.add(other.sufferers);
}

} // namespace byway
