#include "core/model/structure.h"

#include "core/model/lengths.h"

namespace byway {
namespace {

/// Calls `visit` with each set of parallel edges, lightest first.
void forEachBundle(const Graph& graph, const std::function<void(std::span<const EdgeId>)>& visit) {
    const auto ends = [&](EdgeId id) {
        const Edge& edge = graph.edge(id);
        const bool swap = !edge.directed && edge.head < edge.tail;
        return std::tuple(swap ? edge.head : edge.tail, swap ? edge.tail : edge.head,
                          edge.directed);
    };
    std::vector<EdgeId> order(graph.edgeIds().begin(), graph.edgeIds().end());
    std::ranges::sort(order, {},
                      [&](EdgeId id) { return std::tuple(ends(id), graph.edge(id).weight, id); });
    for (auto first = order.begin(); first != order.end();) {
        const auto last =
            std::find_if(first, order.end(), [&](EdgeId id) { return ends(id) != ends(*first); });
        visit({first, last});
        first = last;
    }
}

template <class Id>
std::optional<Id> findSame(Id id, const auto& before, const auto& after, auto key) {
    const auto& wanted = std::invoke(key, before.at(index(id)));
    if (index(id) < after.size() && std::invoke(key, after.at(index(id))) == wanted)
        return id;
    const auto found = std::ranges::find(after, wanted, key);
    return found == after.end() ? std::nullopt : std::optional(idAt<Id>(found - after.begin()));
}

} // namespace

Structure structureOf(const Graph& graph) {
    Structure result;
    qsizetype single = 0;
    forEachBundle(graph, [&](std::span<const EdgeId> bundle) {
        const Edge& edge = graph.edge(bundle.front());
        result.parallel += std::ssize(bundle) - 1;
        result.directed += edge.directed ? std::ssize(bundle) : 0;
        if (edge.tail == edge.head)
            result.loops += std::ssize(bundle);
        else if (bundle.size() == 1 || graph.edge(bundle[1]).weight != edge.weight)
            ++single;
    });
    result.everyEdgeTwice = single == 0 && result.loops < std::ssize(graph.edges());
    result.zeros = std::ranges::count(graph.edges(), 0, &Edge::weight);
    result.zones =
        std::ranges::count_if(graph.vertexIds(), [&](VertexId v) { return graph.isZone(v); });
    return result;
}

qsizetype mergeParallelEdges(GraphData& data) {
    std::vector<Failure> heavier;
    forEachBundle(*scaleWeights(data).graph, [&](std::span<const EdgeId> bundle) {
        heavier.insert(heavier.end(), bundle.begin() + 1, bundle.end());
    });
    removeElements(data, heavier);
    return std::ssize(heavier);
}

void removeElements(GraphData& data, std::span<const Failure> elements) {
    const GraphData before = data;
    IdVector<VertexId, std::optional<VertexId>> renumbered(before.vertices.size(), VertexId{});
    IdVector<EdgeId, bool> edgeGone(before.edges.size(), false);
    for (const Failure element : elements) {
        if (const auto* vertex = std::get_if<VertexId>(&element))
            renumbered[*vertex].reset();
        else
            edgeGone[std::get<EdgeId>(element)] = true;
    }

    data.vertices = {};
    data.edges = {};
    for (const VertexId id : before.vertexIds()) {
        if (renumbered[id]) {
            renumbered[id] = idAt<VertexId>(data.vertices.size());
            data.vertices << before.vertex(id);
        }
    }
    for (const EdgeId id : before.edgeIds()) {
        EdgeRecord edge = before.edge(id);
        if (edgeGone[id] || !renumbered[edge.tail] || !renumbered[edge.head])
            continue;
        edge.tail = *renumbered[edge.tail];
        edge.head = *renumbered[edge.head];
        data.edges << std::move(edge);
    }
    data.scenario = carryOver(before.scenario, before, data);
    for (SavedScenario& saved : data.saved)
        saved.scenario = carryOver(saved.scenario, before, data);
}

Scenario carryOver(const Scenario& scenario, const GraphData& from, const GraphData& to) {
    const auto vertex = [&](std::optional<VertexId> id) {
        return id ? findSame(*id, from.vertices, to.vertices, &VertexRecord::id) : std::nullopt;
    };
    Scenario result{vertex(scenario.source), vertex(scenario.target), {}};
    for (const Failure failure : scenario.failures) {
        if (const auto* failed = std::get_if<VertexId>(&failure)) {
            if (const auto same = vertex(*failed))
                result.failures.emplace_back(*same);
        } else if (const auto same = findSame(std::get<EdgeId>(failure), from.edges, to.edges,
                                              &EdgeRecord::serial)) {
            result.failures.emplace_back(*same);
        }
    }
    return result;
}

} // namespace byway
