#include "core/model/structure.h"

#include "core/model/lengths.h"

#include <boost/pending/disjoint_sets.hpp>

#include <numeric>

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
    // A counting sort by the first end leaves only short runs to be compared.
    std::vector<quint32> start(graph.vertexCount() + 2);
    for (const EdgeId id : graph.edgeIds())
        ++start[index(std::get<0>(ends(id))) + 2];
    std::partial_sum(start.begin(), start.end(), start.begin());
    std::vector<EdgeId> order(graph.edgeCount());
    for (const EdgeId id : graph.edgeIds())
        order[start[index(std::get<0>(ends(id))) + 1]++] = id;
    for (std::size_t v = 0; v < graph.vertexCount(); ++v)
        std::ranges::sort(order.begin() + start[v], order.begin() + start[v + 1], {},
                          [&](EdgeId id) { return std::tuple(ends(id), graph.ownWeight(id), id); });
    for (auto first = order.begin(); first != order.end();) {
        const auto last =
            std::find_if(first, order.end(), [&](EdgeId id) { return ends(id) != ends(*first); });
        visit({first, last});
        first = last;
    }
}

std::optional<VertexId> findSame(VertexId vertex, const GraphData& from, const GraphData& to) {
    const auto wanted = to.ids.cellFor(from.id(vertex));
    if (to.ids.cell(index(vertex)) == wanted)
        return vertex;
    for (const VertexId other : to.vertexIds())
        if (to.ids.cell(index(other)) == wanted)
            return other;
    return std::nullopt;
}

std::optional<EdgeId> findSame(EdgeId edge, const GraphData& from, const GraphData& to) {
    const quint32 serial = from.edge(edge).serial;
    const auto found = std::ranges::lower_bound(to.edges, serial, {}, &EdgeRecord::serial);
    return found != to.edges.end() && found->serial == serial
               ? std::optional(idAt<EdgeId>(found - to.edges.begin()))
               : std::nullopt;
}

template <class Record>
void keepRecords(QList<Record>& records, std::span<const quint32> rows) {
    QList<Record> kept;
    kept.reserve(std::ssize(rows));
    prefault(kept.data(), rows.size() * sizeof(Record));
    for (auto first = rows.begin(); first != rows.end();) {
        // Consecutive rows are copied in one block.
        const auto gap =
            std::adjacent_find(first, rows.end(), [](quint32 a, quint32 b) { return b != a + 1; });
        const auto last = gap == rows.end() ? gap : gap + 1;
        kept.append(records.cbegin() + *first, records.cbegin() + *first + (last - first));
        first = last;
    }
    records = std::move(kept);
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
        else if (bundle.size() == 1 || graph.ownWeight(bundle[1]) != graph.ownWeight(bundle[0]))
            ++single;
    });
    result.everyEdgeTwice = single == 0 && result.loops < std::ssize(graph.edges());
    result.zeros =
        std::ranges::count(graph.edgeIds(), 0, [&](EdgeId id) { return graph.ownWeight(id); });
    result.zones =
        std::ranges::count_if(graph.vertexIds(), [&](VertexId v) { return graph.isZone(v); });
    return result;
}

qsizetype countComponents(const GraphData& data) {
    boost::disjoint_sets_with_storage<> components(data.vertices.size());
    for (const EdgeRecord& edge : data.edges)
        components.union_set(index(edge.tail), index(edge.head));
    return std::ranges::count_if(
        data.vertexIds(), [&](VertexId v) { return components.find_set(index(v)) == index(v); });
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

    std::vector<quint32> vertices;
    vertices.reserve(renumbered.size());
    for (const VertexId id : before.vertexIds()) {
        if (renumbered[id]) {
            renumbered[id] = idAt<VertexId>(vertices.size());
            vertices.push_back(index(id));
        }
    }
    std::vector<quint32> edges;
    edges.reserve(edgeGone.size());
    for (const EdgeId id : before.edgeIds())
        if (!edgeGone[id] && renumbered[before.edge(id).tail] && renumbered[before.edge(id).head])
            edges.push_back(index(id));

    if (vertices.size() < renumbered.size()) {
        keepRecords(data.vertices, vertices);
        data.ids.keepRows(vertices);
        data.labels.keepRows(vertices);
        data.vertexAttributes.keepRows(vertices);
        data.demands.entries.clear();
        for (const auto& [source, target, volume] : before.demands.entries)
            if (renumbered[source] && renumbered[target])
                data.demands.entries.append({*renumbered[source], *renumbered[target], volume});
        if (data.demands.entries.isEmpty())
            data.demands = {};
    }
    keepRecords(data.edges, edges);
    data.fileEdgeIds.keepRows(edges);
    data.edgeAttributes.keepRows(edges);
    for (EdgeRecord& edge : data.edges) {
        edge.tail = *renumbered[edge.tail];
        edge.head = *renumbered[edge.head];
    }
    data.scenario = carryOver(before.scenario, before, data);
    for (SavedScenario& saved : data.saved)
        saved.scenario = carryOver(saved.scenario, before, data);
}

Scenario carryOver(const Scenario& scenario, const GraphData& from, const GraphData& to) {
    const auto vertex = [&](std::optional<VertexId> id) {
        return id ? findSame(*id, from, to) : std::nullopt;
    };
    Scenario result{vertex(scenario.source), vertex(scenario.target), {}};
    for (const Failure failure : scenario.failures) {
        if (const auto* failed = std::get_if<VertexId>(&failure)) {
            if (const auto same = vertex(*failed))
                result.failures.emplace_back(*same);
        } else if (const auto same = findSame(std::get<EdgeId>(failure), from, to)) {
            result.failures.emplace_back(*same);
        }
    }
    return result;
}

} // namespace byway
