#include "core/model/removal.h"

namespace byway {
namespace {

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

void removeElements(GraphData& data, std::span<const Element> elements) {
    const GraphData before = data;
    IdVector<VertexId, std::optional<VertexId>> renumbered(before.vertices.size(), VertexId{});
    IdVector<EdgeId, bool> edgeGone(before.edges.size(), false);
    for (const Element element : elements) {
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
        if (auto& gravity = data.demands.gravity) {
            std::erase_if(gravity->masses,
                          [&](Gravity::Mass mass) { return !renumbered[mass.vertex]; });
            for (Gravity::Mass& mass : gravity->masses)
                mass.vertex = *renumbered[mass.vertex];
        }
        if (data.demands.isEmpty())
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
    std::vector<Scenario::Entry> entries = scenario.all();
    for (auto& [change, isOn] : entries) {
        std::vector<Element> left;
        for (const Element element : change.elements)
            std::visit(
                [&](auto id) {
                    if (const auto same = findSame(id, from, to))
                        left.emplace_back(*same);
                },
                element);
        // What is left of a street is still that street, but a selection's name may count it.
        if (left.size() < change.elements.size() && change.origin.index() == 0)
            change.name.clear();
        change.elements = std::move(left);
    }
    result.setAll(entries);
    return result;
}

} // namespace byway
