#include "core/model/structure.h"

#include "core/model/lengths.h"
#include "core/model/removal.h"
#include "core/model/text.h"

#include <boost/pending/disjoint_sets.hpp>

#include <numeric>
#include <set>

namespace byway {
namespace {

/// Parallel edges have this in common.
std::tuple<VertexId, VertexId, bool> bundleOf(const auto& edge) {
    const bool swap = !edge.directed && edge.head < edge.tail;
    return {swap ? edge.head : edge.tail, swap ? edge.tail : edge.head, edge.directed};
}

/// Calls `visit` with each set of parallel edges, lightest first.
void forEachBundle(const Graph& graph, const std::function<void(std::span<const EdgeId>)>& visit) {
    const auto ends = [&](EdgeId id) { return bundleOf(graph.edge(id)); };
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
    result.zones = std::ssize(graph.zones());
    return result;
}

bool isAllOneWay(const GraphData& data) {
    std::vector<std::pair<VertexId, VertexId>> arcs;
    for (const EdgeRecord& edge : data.edges) {
        if (!edge.directed)
            return false;
        arcs.emplace_back(edge.tail, edge.head);
    }
    std::ranges::sort(arcs);
    return !arcs.empty() && std::ranges::none_of(arcs, [&](const auto& arc) {
        return arc.first < arc.second &&
               std::ranges::binary_search(arcs, std::pair(arc.second, arc.first));
    });
}

std::vector<std::vector<VertexId>> componentsOf(const GraphData& data) {
    boost::disjoint_sets_with_storage<> sets(data.vertices.size());
    for (const EdgeRecord& edge : data.edges)
        sets.union_set(index(edge.tail), index(edge.head));
    std::vector<std::vector<VertexId>> components(data.vertices.size());
    for (const VertexId vertex : data.vertexIds())
        components[sets.find_set(index(vertex))].push_back(vertex);
    std::erase_if(components, [](const auto& component) { return component.empty(); });
    std::ranges::stable_sort(components, std::greater(), &std::vector<VertexId>::size);
    return components;
}

std::vector<Element> duplicateEdges(const GraphData& data) {
    const Column* lines = data.linesAsRead();
    // With no lines to show that they are one thing, edges with ids of their own are meant as two.
    if (!lines && data.fileEdgeIds.valueCount() > 0)
        return {};
    std::vector<const Column*> compared;
    for (const auto& [name, column] : data.edgeAttributes)
        if (!column.texts().hasLines() &&
            !isOneOf(name, {u"fid", u"ogc_fid", u"gid", u"objectid", u"id_in_file"}))
            compared.push_back(&column);
    const auto keyOf = [&](EdgeId id) {
        const EdgeRecord& edge = data.edge(id);
        std::vector<double> corners;
        std::vector<Column::Cell> cells;
        QList<QPointF> line = data.lineOf(id);
        if (!edge.directed && !line.isEmpty() &&
            std::pair(line.last().x(), line.last().y()) <
                std::pair(line.first().x(), line.first().y()))
            std::ranges::reverse(line);
        for (const QPointF point : std::as_const(line))
            corners.insert(corners.end(), {point.x(), point.y()});
        cells.reserve(compared.size());
        for (const Column* column : compared)
            cells.push_back(column->cell(index(id)));
        return std::pair(corners, cells);
    };
    std::vector<std::pair<std::tuple<VertexId, VertexId, bool>, EdgeId>> order;
    for (const EdgeId id : data.edgeIds())
        order.emplace_back(bundleOf(data.edge(id)), id);
    std::ranges::sort(order);
    const auto areParallel = [&](std::size_t i) {
        return i > 0 && i < order.size() && order[i - 1].first == order[i].first;
    };
    std::vector<Element> repeats;
    std::set<decltype(keyOf({}))> seen;
    for (std::size_t i = 0; i < order.size(); ++i) {
        if (!areParallel(i))
            seen.clear();
        if ((areParallel(i) || areParallel(i + 1)) && !seen.insert(keyOf(order[i].second)).second)
            repeats.emplace_back(order[i].second);
    }
    std::ranges::sort(repeats);
    return repeats;
}

std::vector<std::pair<VertexId, VertexId>> similarIds(const GraphData& data) {
    std::vector<std::pair<VertexId, VertexId>> pairs;
    QHash<QString, VertexId> first;
    for (const VertexId vertex : data.vertexIds()) {
        if (!data.ids.isText(index(vertex)))
            continue;
        QString folded = data.id(vertex).toCaseFolded();
        folded.removeIf([](QChar c) { return c.isSpace() || c.category() == QChar::Other_Format; });
        if (const auto earlier = first.constFind(folded); earlier != first.cend())
            pairs.emplace_back(vertex, *earlier);
        else
            first.insert(folded, vertex);
    }
    return pairs;
}

std::vector<Element> heavierParallelEdges(const GraphData& data) {
    std::vector<Element> heavier;
    forEachBundle(*scaleWeights(data).graph, [&](std::span<const EdgeId> bundle) {
        heavier.insert(heavier.end(), bundle.begin() + 1, bundle.end());
    });
    return heavier;
}

void mergeParallelEdges(GraphData& data) {
    removeElements(data, heavierParallelEdges(data));
}

} // namespace byway
