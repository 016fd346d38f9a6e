#include "core/analysis/outage_states.h"

#include "core/graph/derived_graphs.h"

#include <stdexcept>

namespace byway {

OutageStates::OutageStates(const Graph& graph, std::span<const Outage> outages)
    : network_(graph, NormalizedGraph::Zeros::Kept), ofEdge_(graph.edgeCount(), State::Up),
      visits_(network_.vertexCount()) {
    FailureSet seen;
    for (const Outage& outage : outages) {
        const std::vector<Failure> edges(outage.edges.begin(), outage.edges.end());
        checkIdsIn(graph, edges);
        if (!(outage.unavailability >= 0) || outage.unavailability > 1)
            throw std::invalid_argument("an unavailability must be from 0 to 1");
        if (!std::ranges::all_of(edges, [&](Failure edge) { return seen.insert(edge); }))
            throw std::invalid_argument("an edge may be in only one outage");
        if (outage.unavailability == 1)
            alwaysDown_.insert(alwaysDown_.end(), edges.begin(), edges.end());
        else if (outage.unavailability > 0)
            uncertain_.push_back(outage);
    }
    std::ranges::stable_sort(uncertain_, std::greater(), &Outage::unavailability);
    states_.resize(uncertain_.size());
    for (const Failure edge : alwaysDown_)
        ofEdge_[std::get<EdgeId>(edge)] = State::Down;
    for (const Id id : firstIds<Id>(uncertain_.size()))
        for (const EdgeId edge : uncertain_[id].edges)
            ofEdge_[edge] = id;
}

void OutageStates::set(Id outage, State state) {
    states_[outage] = state;
    decided_.push_back(outage);
    ++steps_;
}

void OutageStates::reset() {
    for (const Id outage : decided_)
        states_[outage] = State::Undecided;
    decided_.clear();
}

OutageStates::State OutageStates::stateOf(EdgeId edge, Random* chance) {
    const auto* outage = std::get_if<Id>(&ofEdge_[edge]);
    if (!outage)
        return std::get<State>(ofEdge_[edge]);
    if (chance && states_[*outage] == State::Undecided)
        set(*outage, chance->chance(uncertain_[*outage].unavailability) ? State::Down : State::Up);
    return states_[*outage];
}

bool OutageStates::search(VertexId from, VertexId to, Random* chance) {
    visits_[from] = {++round_};
    open_.assign(1, from);
    while (!open_.empty() && open_.front() != to) {
        const VertexId at = open_.front();
        open_.pop_front();
        steps_ += 1 + network_.outArcs(at).size();
        for (const Neighbour& next : network_.outArcs(at)) {
            const State state = stateOf(network_.arc(next.arc).edge, chance);
            const std::size_t undecided = visits_[at].undecided + (state == State::Up ? 0 : 1);
            if (Visit& visit = visits_[next.vertex];
                state != State::Down && (visit.round != round_ || undecided < visit.undecided)) {
                visit = {round_, undecided, next.arc};
                state == State::Up ? open_.push_front(next.vertex) : open_.push_back(next.vertex);
            }
        }
    }
    return !open_.empty();
}

std::optional<std::vector<OutageStates::Id>>
OutageStates::findPath(VertexId source, VertexId target, Random* chance) {
    const VertexId end = network_.arrival(source, target);
    if (!search(source, end, chance))
        return std::nullopt;
    std::vector<Id> along;
    for (VertexId at = end; at != source; at = network_.arc(visits_[at].last).tail)
        if (const EdgeId edge = network_.arc(visits_[at].last).edge;
            stateOf(edge, nullptr) == State::Undecided)
            along.push_back(std::get<Id>(ofEdge_[edge]));
    // One outage may take several edges of the path.
    std::ranges::sort(along);
    along.erase(std::ranges::unique(along).begin(), along.end());
    return along;
}

bool OutageStates::hasWayRound(Id outage) {
    for (const EdgeId edge : uncertain_[outage].edges)
        for (const ArcId arc : network_.arcsOf(edge))
            if (!search(network_.arc(arc).tail, network_.arc(arc).head, nullptr))
                return false;
    return true;
}

} // namespace byway
